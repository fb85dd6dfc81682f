"""What the registers measured, and what they only carried forward.

An enterprise is measured at a forest survey, 10 to 25 years apart. In between, its register loses what is felled or
burnt, and its stands neither age nor grow. Read `carried.py` first.
"""
