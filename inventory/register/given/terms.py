"""The few words and rules of the reader that the packages above must use in just the same way."""

from inventory.register.inputs.joining.enterprises import key_of_enterprise
from inventory.register.inputs.second_reading import stand_in
from inventory.register.tables.words.measures import quantity_of
from inventory.register.tables.words.units import AREA, VOLUME

__all__ = ["AREA", "VOLUME", "key_of_enterprise", "quantity_of", "stand_in"]
