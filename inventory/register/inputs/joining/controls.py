"""Strata that are not counted, as figures to audit the counted ones against."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import pandas as pd

from inventory.reference.names import Names
from inventory.reference.vocabulary import MERGED_AGE_GROUPS, NO_AGE
from inventory.register.files.cells import address
from inventory.register.reading import MEASURES, Block, Gathered, NameOrigin

_MATURE_AND_OVER = "mature_and_overmature"
_ALL = "all"


class _Control(NamedTuple):
    """`printed_age` is the age group whose cell holds the figure."""

    species: str
    age_group: str
    is_group: bool
    strata: pd.DataFrame
    printed_age: str
    is_subtotal: bool = False
    # Whether it is a mature figure that is what is left of a printed one.
    is_rest: bool = False


def keep_as_controls(
    strata: pd.DataFrame, blocks: list[Block], gathered: Gathered, names: Names, with_sum: bool = True
) -> None:
    """Each species and age group, and `with_sum` each table's sum too. `strata` have the column `is_group`."""
    records = gathered.records.setdefault("controls", [])
    registers = strata.groupby(["table", "year", "region", "enterprise"], observed=True)
    for (table, year, region, enterprise), of_register in registers:
        block = blocks[table]
        place = {
            "year": year,
            "region": region,
            "enterprise": enterprise,
            "file": block.file,
            "sheet": block.sheet,
        }
        place["own_file"] = block.name_origin == NameOrigin.SUMMARY
        controls = _controls_of(of_register, block)
        if with_sum:
            controls.append(_Control(_ALL, _ALL, False, of_register, "", is_subtotal=True))
        for control in controls:
            records += [place | figure for figure in _figures(control, block, names)]


def _controls_of(strata: pd.DataFrame, block: Block) -> list[_Control]:
    controls, printed_wholes = [], []
    for (species, age_group, is_group), part in strata.groupby(
        ["species", "age_group", "is_group"], observed=True
    ):
        is_rest = age_group == "mature" and block.has_mature_as_rest
        controls.append(_Control(species, age_group, is_group, part, age_group, is_rest=is_rest))
        if is_rest:  # its cell holds the overmature stands too, and is audited as it stands
            is_old = strata["age_group"].isin(MERGED_AGE_GROUPS[_MATURE_AND_OVER]) & (
                strata["species"] == species
            )
            printed_wholes.append(
                _Control(species, _MATURE_AND_OVER, is_group, strata[is_old], "mature", True)
            )
    return controls + printed_wholes


def _figures(control: _Control, block: Block, names: Names) -> Iterator[dict[str, Any]]:
    row = int(control.strata["row"].iloc[0])
    scope = {
        "species": names.reference.species[control.species]["group"] if control.is_group else control.species,
        "age_group": _ALL if control.age_group == NO_AGE else control.age_group,
        "row": row,
        "is_subtotal": control.is_subtotal,
        "is_rest": control.is_rest,
    }
    # A mature figure is the difference of two printed ones.
    printed_count = len(control.strata) + int((control.strata["age_group"] == "mature").sum())
    for measure, column in MEASURES.items():
        cell = ""
        if control.species != _ALL:
            cell = address(*block.cells.find(measure, row - 1, control.species, control.printed_age))
        yield scope | {
            "value": float(control.strata[column].sum()),
            "half": printed_count * block.half_digit[measure],
            "measure": measure,
            "cell": cell,
            "scale": block.scales[measure],
        }
