"""The ledger: which land moved in each link, and which strata it took along.

A link is settled in three steps: what is stated (`stated.py`), then what the strata show (`shown.py`), then what is
guessed (`guessed.py`). `settling.py` runs them in order, and is the file to read first. `ledger.py` has the result.
"""
