"""Production of and trade in wood products, from a tidy table or a FAOSTAT download."""
