"""`inventory factors`."""

import itertools
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from inventory.arrays import ratio
from inventory.budget.notes.factors import fallback_text, method_label
from inventory.errors import refusal
from inventory.factors.stands import ORIGINS
from inventory.folder.archive import Job
from inventory.folder.jobs import with_choices
from inventory.messages import Translator, said
from inventory.reference import Reference
from inventory.reference.ages import age_group_at
from inventory.reference.names import Names
from inventory.reference.vocabulary import AGE_GROUPS, BELTS, DEAD_WOOD_COMPONENTS, FULL_AGE_GROUPS, SECTORS
from inventory.register.inputs.joining.strata import vocabularies
from inventory.register.inputs.normalised import Inputs
from inventory.scenario import Scenario, Source
from inventory.sources.calculation import Calculation

_SITE = ("belt", "sector", "age", "site_class", "stocking")


def id_of(names: Names, kind: str, text: str) -> str:
    found = names.find(kind, text)
    if not found or found.startswith("total:"):
        raise refusal(f"--{kind.replace('_', '-')}", *names.why_unknown(kind, text))
    return found


def job_without_register(biomass: str | None, dead_wood: str | None) -> Job:
    if dead_wood in ("survey", "zamolodchikov2009_cohort"):
        raise refusal(
            "--dead-wood",
            said("commands.needs_a_whole_register", dead_wood=dead_wood),
            said("commands.use_inventory_run"),
        )
    job = Job(
        Scenario(extracts=[Source(path="-")]), Reference(), Inputs(pd.DataFrame(), pd.DataFrame()), Path()
    )
    return with_choices(job, {"biomass": biomass, "dead_wood": dead_wood})


def calculation_of(stands: pd.DataFrame, job: Job) -> Calculation:
    """Made-up stands of one hectare each, which go through the same code as a register."""
    types = {
        name: pd.CategoricalDtype(labels)
        for name, labels in vocabularies(job.reference).items()
        if name in stands
    }
    strata = stands.astype(types | {"region": "category"}).assign(
        year=np.int16(2000),
        area_ha=1.0,
        enterprise=pd.Categorical.from_codes(np.zeros(len(stands), int), ["-"]),
    )
    return Calculation(Inputs(strata, pd.DataFrame(), job.inputs.tables), job.scenario, job.reference)


def get_factors(
    species: str | None = None,
    age_group: str | None = None,
    *,
    region: str | None = None,
    belt: str | None = None,
    sector: str | None = None,
    age: float | None = None,
    site_class: str | None = None,
    stocking: float | None = None,
    m3_ha: float | None = None,
    biomass: str | None = None,
    dead_wood: str | None = None,
) -> pd.DataFrame:
    """A row of factors for each stratum, in t of dry mass per m³, with their sources.

    A species, age group, belt or sector that is not given is listed in full. A region gives its own belt and sector.
    """
    job = job_without_register(biomass, dead_wood)
    names = Names(job.reference)
    labels = {
        "species": species,
        "age_group": age_group,
        "belt": belt,
        "sector": sector,
        "site_class": site_class,
        "region": region,
    }
    choices: dict[str, Any] = {
        "species": job.reference.species,
        "age_group": FULL_AGE_GROUPS[: 1 if age else None],
        "region": ["-"],
    }
    choices |= {} if region else {"belt": BELTS, "sector": SECTORS}
    choices |= {kind: [id_of(names, kind, text)] for kind, text in labels.items() if text}
    for name, value, highest in (("age", age, 2000), ("stocking", stocking, 3), ("m3_ha", m3_ha, 5000)):
        if value is not None and not 0 < value <= highest:
            raise refusal(
                f"--{name.replace('_', '-')}",
                said("commands.out_of_range", value=value),
                said("commands.give_a_value_above_0", highest=highest),
            )
        choices |= {name: [float(value)]} if value else {}
    stands = pd.DataFrame(itertools.product(*choices.values()), columns=list(choices))
    if age and not age_group:
        spans = (
            np.array([job.reference.species[name].number(column) for name in stands["species"]])
            for column in ("class_years", "felling_age")
        )
        stands["age_group"] = np.array(AGE_GROUPS)[age_group_at(stands["age"].to_numpy(), *spans)]
    density = m3_ha or job.reference.assumed("unknown_m3_ha")
    applied = calculation_of(stands.assign(stock_m3=float(density)), job).applied
    keys, text = (
        applied["biomass"].stands.keys.take(applied["biomass"].stands.code).reset_index(drop=True),
        Translator(),
    )

    def column(pool: str, name: str) -> Any:
        return applied[pool].factors[name][applied[pool].stands.code]

    table = keys[["species", "age_group", *_SITE, "m3_ha"]].astype(
        dict.fromkeys(("species", "age_group", "belt", "sector", "site_class"), "str")
    )
    defaults = {name: keys[f"{name}_origin"] == ORIGINS.index("default") for name in _SITE} | {
        "m3_ha": keys["m3_ha"].notna() & (not m3_ha)
    }
    defaults["age_group"] = pd.Series(bool(age and not age_group), keys.index)
    table["assumed"] = [", ".join(name for name, flags in defaults.items() if flags[at]) for at in keys.index]
    table["biomass"] = method_label("biomass", job.scenario.methods.biomass)
    for name, own in {
        "stem": "stem",
        "branches": "branches",
        "foliage": "foliage",
        "roots": "below",
        "above": "above",
    }.items():
        table[f"bcef_{name}"] = column("biomass", own)
    table["bcef_with_roots"] = table["bcef_above"] + table["bcef_roots"]
    table["bef"], table["root_to_shoot"] = (
        ratio(table["bcef_above"], table["bcef_stem"]),
        ratio(table["bcef_roots"], table["bcef_above"]),
    )
    table["carbon_fraction"], table["biomass_source"] = (
        column("biomass", "carbon_fraction"),
        column("biomass", "source"),
    )
    table["dead_wood"] = method_label("dead_wood", job.scenario.methods.dead_wood)
    for name in DEAD_WOOD_COMPONENTS:
        table[f"{name}_t_m3"] = column("dead_wood", name)
    for unit, per_hectare in (("m3", False), ("ha", True)):
        table[f"dead_wood_t_c_{unit}"] = np.where(
            column("dead_wood", "per_hectare") == per_hectare, column("dead_wood", "carbon"), np.nan
        )
    table["dead_wood_source"] = column("dead_wood", "source")
    notes = [
        column(pool, "fallback") + np.where(column(pool, "limited"), ";limited=", "")
        for pool in ("biomass", "dead_wood")
    ]
    table["fallbacks"] = [
        " ".join(text(fallback_text(note)) for note in dict.fromkeys(";".join(own).split(";")) if note)
        for own in zip(*notes, strict=True)
    ]
    return table
