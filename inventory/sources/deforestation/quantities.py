"""The quantities of deforestation: for all new uses together, and for each apart."""

from collections.abc import Iterator

from inventory.budget.quantities import Kind, Quantity
from inventory.reference.vocabulary import OTHER_LAND_USES

# Those of results.csv, with their units.
PUBLISHED = {
    "area": "ha/yr",
    "living": "t C/yr",
    "dead_wood": "t C/yr",
    "litter": "t C/yr",
    "soil": "t C/yr",
    "co2": "t/yr",
    "n2o": "t/yr",
}
_FOR_THE_CRT = {
    "transition_area": "ha",
    "dead_matter": "t C/yr",
    "nitrogen": "t/yr",
    "direct_n2o": "t/yr",
    "indirect_n2o": "t/yr",
}


def name_of(term: str, use: str = "") -> str:
    return "_".join(filter(None, ("deforestation", term, use)))


def _quantities() -> Iterator[tuple[Quantity, tuple[str, str]]]:
    for term, unit in (PUBLISHED | _FOR_THE_CRT).items():
        for use in ("", *OTHER_LAND_USES):
            quantity = Quantity(
                name_of(term, use),
                unit,
                Kind.SOURCE,
                "methods.equation_deforestation",
                is_published=term in PUBLISHED and not use,
                label=name_of(term),
            )
            yield quantity, (term, use)


QUANTITIES = tuple(quantity for quantity, _ in _quantities())
TERM_AND_USE = {quantity.name: term_and_use for quantity, term_and_use in _quantities()}
