"""One module for each built-in method. Each declares itself in `METHODS`, and is found by that."""
