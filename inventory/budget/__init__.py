"""The ledger times the factors: stocks, stock changes, flows, gains and losses, and gases."""
