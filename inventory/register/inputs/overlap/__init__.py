"""Decides what overlaps what, so that each hectare is counted once, however the figures are shared among files.

Every figure has a scope (`scopes.py`), and all sums are held to one tolerance (`register/rounding.py`).

    nesting.py, by_sums.py, listed_territories.py    the rows and columns of one table
    counting.py                                      all extracts together: read it first
    lists.py                                         all disturbances and transfers together
    table_sums.py                                    the sums of a table, as evidence for the audit
"""
