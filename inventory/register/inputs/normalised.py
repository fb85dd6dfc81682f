"""Names of `register.given.inputs`, for the modules that import them from here."""

from inventory.register.given.inputs import Inputs, own_table_name, place_of, spot_of_record

__all__ = ["Inputs", "own_table_name", "place_of", "spot_of_record"]
