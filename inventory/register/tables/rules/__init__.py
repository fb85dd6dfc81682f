"""The rules of reading: small named functions, in an order for each kind of table."""
