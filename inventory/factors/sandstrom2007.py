"""Densities and carbon content of dead wood by decay class: Sandström et al. 2007."""

import math
import re
from typing import Any, NamedTuple

import pandas as pd

from inventory.errors import refusal
from inventory.factors.interface import Context, cite, joined, stand_in
from inventory.messages import said
from inventory.reference import Reference, Row
from inventory.register.given.inputs import place_of

_SYSTEMS = {"nfi": "NFI", "soderstrom": "Söderström", "renvall": "Renvall"}
_FORESTS = ("all", "managed", "preserved")
_ALL_CLASSES = "All classes"
_CARBON_COLUMNS = {"Scots pine": "scots_pine", "Norway spruce": "norway_spruce"}
# RT90 northings are metres from the equator, which at Sweden's latitudes is 110,900 m a degree on average.
_METRES_PER_DEGREE = 110_900


class Conversion(NamedTuple):
    density_t_m3: float
    se_t_m3: float
    carbon_fraction: float
    row_species: str
    source: str
    fallback: str


def conversion(record: Any, context: Context) -> Conversion:
    """The factors for one row of a survey."""
    reference, settings = context.reference, context.scenario.survey
    mapping = reference.row("species_dead_wood_rows", species=record["species"])
    species = mapping.choice("survey_row")[0]
    fraction, carbon_rows = reference.assumed("carbon_fraction_country"), []
    fallbacks = [stand_in(mapping, "survey_row")]
    if settings.carbon_by_class and species in _CARBON_COLUMNS:
        # The paper gives carbon by class for the NFI system only.
        by_class = (
            reference.rows("sandstrom2007_carbon_pct", decay_class=record["decay_class"])
            if settings.system == "nfi"
            else []
        )
        carbon_rows = by_class or reference.rows("sandstrom2007_carbon_pct", decay_class=_ALL_CLASSES)
        fraction = carbon_rows[0].number(_CARBON_COLUMNS[species]) / 100
    own = _own_density(record, context.tables.get("densities"))
    if own is not None:
        return Conversion(
            own["density_t_m3"],
            own["se"],
            fraction,
            record["species"],
            f"{own['source']} ({place_of(own)})",
            "",
        )
    if "densities" in context.tables:
        fallbacks.append(f"survey_not_in_own={record['species']}")
    if record["decay_class"]:
        row, fallback = _by_class(
            reference, species, _SYSTEMS[settings.system], record, record["forest"] or settings.forest
        )
    elif record["age"] >= 0:
        rows = reference.rows("sandstrom2007_density_by_stand_age", species=species)
        row = next(
            (own for own in rows[:-1] if record["age"] <= float(re.findall(r"\d+", own["stand_age_yr"])[-1])),
            rows[-1],
        )
        fallback = "survey_by_age="
    elif record["latitude"] >= 0:
        rows = reference.rows("sandstrom2007_density_by_latitude", species=species)
        row = min(
            rows, key=lambda own: abs(own.number("northing_rt90_m") - record["latitude"] * _METRES_PER_DEGREE)
        )
        fallback = "survey_by_latitude="
    else:
        row = _by_class(
            reference,
            species,
            _SYSTEMS[settings.system],
            {"decay_class": _ALL_CLASSES},
            record["forest"] or settings.forest,
        )[0]
        fallback = "survey_all_classes="
    return Conversion(
        row.number("density_t_m3"),
        row.number("se"),
        fraction,
        species,
        cite(row, *carbon_rows),
        joined(*fallbacks, fallback),
    )


def _own_density(record: Any, densities: pd.DataFrame | None) -> Any:
    if densities is None:
        return None
    rows = densities[
        (densities["species"] == record["species"]) & (densities["decay_class"] == record["decay_class"])
    ]
    if len(rows) > 1:
        cause = said("refusals.row_repeats_the_species_and_decay", row=rows["row"].iloc[0])
        raise refusal(place_of(rows.iloc[1]), cause, said("refusals.delete_one_of_them"))
    return rows.iloc[0] if len(rows) else None


def _by_class(reference: Reference, species: str, system: str, record: Any, forest: str) -> tuple[Row, str]:
    """An empty cell takes the same class in all forests, and then the nearest class."""
    wanted = record["decay_class"]
    rows = reference.rows("sandstrom2007_density_by_decay_class", species=species, system=system)
    classes = list(dict.fromkeys(row["decay_class"] for row in rows))
    if forest not in _FORESTS:
        raise refusal(
            place_of(record),
            said("refusals.unknown_forest", forest=forest),
            said("refusals.use_one", listed=", ".join(_FORESTS)),
        )
    if wanted not in classes:
        cause = said("refusals.system_has_no_decay_class", system=system, wanted=wanted)
        raise refusal(
            place_of(record),
            cause,
            said("refusals.use_to", first=classes[0], last=classes[-2]),
        )

    def distance(row: Row) -> tuple[float, int]:
        own = row["decay_class"]
        steps = (
            0 if own == wanted else math.inf if _ALL_CLASSES in (own, wanted) else abs(int(own) - int(wanted))
        )
        return steps, (forest, *_FORESTS).index(row["forest"])

    row = min((row for row in rows if row["density_t_m3"]), key=distance)
    is_exact = (row["decay_class"], row["forest"]) == (wanted, forest)
    return row, "" if is_exact else f"survey_other_cell={species}"
