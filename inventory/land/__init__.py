"""The ledger of land: series, reorganisations, transfers, boundaries and coverage. It knows no carbon."""
