"""All that the registers say of the land and its growing stock. It knows no carbon.

In come the strata and the tables of transfers, succession and disturbances. Out comes a `Land`: the yearly series,
the ledger of moves, and which intervals were measured. Read `land.py` first. docs/glossary.md defines the words.
"""
