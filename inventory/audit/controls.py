"""Sets the data against totals that were published for a region, a district or the country."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from inventory.arrays import Array, ratio, sum_by
from inventory.audit.findings import Finding, tidy
from inventory.audit.quoting import amount
from inventory.messages import Message, message
from inventory.reference.names import Names
from inventory.reference.vocabulary import AGE_GROUPS, COUNTRY, DISTRICT, MERGED_AGE_GROUPS, NO_AGE
from inventory.register import rounding
from inventory.register.files.cells import position
from inventory.register.given.evidence import Owner
from inventory.register.given.inputs import Inputs
from inventory.register.index import RegisterIndex


class Scope(NamedTuple):
    """The land and the measure that a figure is of. With no `enterprise`, it is all of the regions."""

    year: int
    measure: str
    regions: frozenset[str]
    enterprise: str
    species: frozenset[str]
    age_groups: frozenset[str]

    def holds_territory(self, year: int | None, regions: frozenset[str], enterprise: str) -> bool:
        return self.year == year and regions <= self.regions and self.enterprise in ("", enterprise)

    def holds(self, other: "Scope") -> bool:
        is_inside = other.species <= self.species and other.age_groups <= self.age_groups
        return (
            is_inside
            and self.measure == other.measure
            and self.holds_territory(other.year, other.regions, other.enterprise)
        )


@dataclass(eq=False)
class Comparison:
    """A row of the table of controls, and what the data add up to. Amounts are in ha and m³.

    `absent` are the regions of its territory that have no data. `explained` is the part of the gap that `causes` make.
    """

    control: Any
    scope: Scope
    territory: str
    computed: float
    slack: float
    absent: list[str]
    carbon_per_unit: float | None = None
    explained: float = 0.0
    doubt: float = 0.0  # how far `explained` may be off
    causes: list[tuple[float, Finding]] = field(default_factory=list)

    @property
    def gap(self) -> float:
        return float(self.control.value - self.computed)

    @property
    def rest(self) -> float:
        return self.gap - self.explained

    def is_beyond_rounding(self, gap: float) -> bool:
        return bool(abs(gap) > rounding.tolerance(self.slack + self.control.half, self.computed))

    def fails(self) -> bool:
        return self.is_beyond_rounding(self.gap)

    def is_unexplained(self, more: float = 0.0, doubt: float = 0.0) -> bool:
        """Whether a gap is left, even if `more` of it were explained."""
        return self.is_beyond_rounding(max(abs(self.rest - more) - self.doubt - doubt, 0))

    def explain(self, part: float, slack: float, cause: Finding) -> None:
        self.explained += part
        self.causes.append((abs(part), cause))
        self.doubt += slack

    def printed(self, value: float) -> Message:
        return amount(tidy(value / self.control.scale), self.control.measure, self.control.scale)

    def finding(self) -> Finding:
        is_short = bool(self.absent) and self.gap > 0
        figures = {"stated": self.printed(self.control.value), "computed": self.printed(self.computed)}
        key, severity, check = (
            ("control_short", "warning", "remainder") if is_short else ("control", "error", "control_total")
        )
        result = _finding(self.control, severity, key, self.territory, absent=self.absent, **figures)
        result.check, result.computed = check, round(self.computed, 6)
        result.effect_t_c = None if self.carbon_per_unit is None else -self.rest * self.carbon_per_unit
        return result


def _finding(control: Any, severity: str, key: str, territory: str, **values: Any) -> Finding:
    about = [name for name in (control.age_group,) if name != "all"]
    first = (
        "all_species"
        if control.species == "all" and control.measure in ("area", "stock")
        else control.species
    )
    names = [first, *about, control.measure] if first != "all" else [control.measure]
    what = message("findings.terms" if len(names) > 1 else "findings.term", first=names[0], others=names[1:])
    text = message(f"findings.{key}", what=what, territory=territory, year=control.year, **values)
    region = "" if control.region.startswith((COUNTRY, DISTRICT)) else control.region
    result = Finding(
        severity, "control_total", control.file, control.sheet, text, control.value, sheet=control.sheet
    )
    result.of(Owner(int(control.year), region, control.enterprise))
    return result.at(control.sheet, *position(control.cell)) if control.cell else result


class Controls:
    """`unchecked` are the findings about controls that could not be compared."""

    def __init__(self, inputs: Inputs, index: RegisterIndex, names: Names, carbon_t: Array) -> None:
        self.inputs, self.index, self.names, self.carbon_t = inputs, index, names, carbon_t
        self.comparisons: list[Comparison] = []
        self.unchecked: list[Finding] = []
        # By file and sheet, the most enterprises that one of its figures adds up.
        self.enterprise_counts: dict[tuple[str, str], int] = defaultdict(int)
        if "controls" in inputs.tables:
            self._compare_all(inputs.tables["controls"].query("not is_rest"))
        self.by_sheet: dict[tuple[str, str], list[Comparison]] = defaultdict(list)
        for comparison in self.comparisons:
            self.by_sheet[comparison.control.file, comparison.control.sheet].append(comparison)

    def _compare_all(self, controls: pd.DataFrame) -> None:
        keys = ["file", "sheet", "year", "region", "enterprise", "own_file", "members"]
        unmatched: dict[str, list[Message]] = {}
        for (file, sheet, year, territory, enterprise, own_file, members), rows in controls.groupby(
            keys, sort=False
        ):
            regions, absent = self._regions(territory, members, year)
            strata = self._strata(year, regions, enterprise)
            label = enterprise or territory.removeprefix(DISTRICT).replace(COUNTRY, "total")
            if not len(strata):
                unmatched.setdefault(file, []).append(
                    message("findings.territory_year", territory=label, year=year)
                )
                continue
            found = list(self._compare(rows, strata, regions, label, [] if own_file else absent))
            if own_file and any(isinstance(own, Finding) or own.fails() for own in found):
                found = self._in_own_file(rows, strata, regions, label) or found
            self.comparisons += [own for own in found if isinstance(own, Comparison)]
            self.unchecked += [own for own in found if isinstance(own, Finding)]
            count = len(np.unique(self.index.of_stratum[strata]))
            self.enterprise_counts[file, sheet] = max(self.enterprise_counts[file, sheet], count)
        for file, labels in unmatched.items():
            text = message("audit.control_unmatched", territories=labels)
            self.unchecked.append(Finding("warning", "control_total", file, "", text))

    def _in_own_file(
        self, rows: pd.DataFrame, strata: Array, regions: list[str], label: str
    ) -> list[Comparison | Finding]:
        """A file's own total may cover that file alone."""
        tables = np.flatnonzero(self.inputs.sources["file"] == rows["file"].iloc[0])
        own = strata[np.isin(self.index.strata["table"].to_numpy()[strata], tables)]
        return list(self._compare(rows, own, regions, label, [])) if len(own) else []

    def _regions(self, territory: str, members: str, year: int) -> tuple[list[str], list[str]]:
        """The regions that a control total covers, and those of them for which no data were read."""
        index = self.index
        if not territory.startswith((COUNTRY, DISTRICT)):
            return [territory], []
        districts = dict(zip(index.regions, index.districts, strict=True))
        if any(name in self.names.reference.regions for name in index.regions):
            shipped = self.names.reference.regions.items()
            districts = {
                name: row["district"] for name, row in shipped if row["code"] not in ("RU-MOW", "RU-SPE")
            } | districts
        covered = [
            name for name, district in districts.items() if territory in (COUNTRY, DISTRICT + district)
        ]
        covered = members.split(";") if members else covered
        read = {index.regions[code] for code in index.region[index.year == year]}
        return [name for name in covered if name in read], [name for name in covered if name not in read]

    @cached_property
    def _by_register(self) -> list[Array]:
        order = np.argsort(self.index.of_stratum, kind="stable")
        return np.split(order, np.cumsum(np.bincount(self.index.of_stratum))[:-1])

    def _strata(self, year: int, regions: list[str], enterprise: str) -> Array:
        index = self.index
        registers = np.flatnonzero((index.year == year) & np.isin(index.regions, regions)[index.region])
        parts = [self._by_register[at] for at in registers if enterprise in ("", index.name(at))]
        return np.concatenate(parts) if parts else np.zeros(0, np.intp)

    def _compare(
        self, controls: pd.DataFrame, strata: Array, regions: list[str], label: str, absent: list[str]
    ) -> Iterator[Comparison | Finding]:
        index, table = self.index, self.index.strata
        shape = len(index.species_ids), len(AGE_GROUPS)
        cell = index.species[strata].astype(np.intp) * shape[1] + index.age_group[strata]

        def cube(values: Array) -> Array:
            return sum_by(cell, values, shape[0] * shape[1]).reshape(shape)

        sources = table["table"].to_numpy()[strata]
        # In a form, a mature figure is the difference of two printed ones.
        terms = 1 + (
            self.inputs.sources["is_form"].to_numpy()[sources]
            & (index.age_group[strata] == AGE_GROUPS.index("mature"))
        )
        values = {
            "area": cube(table["area_ha"].to_numpy()[strata]),
            "stock": cube(table["stock_m3"].to_numpy()[strata]),
        }
        halves = {
            name: cube(self.inputs.sources[f"{name}_half"].to_numpy()[sources] * terms) for name in values
        }
        # A form also rounds to zero what it then leaves out.
        unlisted = {
            name: self.inputs.sources[f"{name}_half"]
            .to_numpy()[np.unique(sources)][self.inputs.sources["is_form"].to_numpy()[np.unique(sources)]]
            .sum()
            for name in values
        }
        carbon = cube(self.carbon_t[strata])
        for control in controls.itertuples():
            species = self.names.species_in(control.species)
            groups = (
                AGE_GROUPS
                if control.age_group == "all"
                else (control.age_group, *MERGED_AGE_GROUPS.get(control.age_group, ()))
            )
            scope = Scope(
                control.year,
                control.measure,
                frozenset(regions),
                control.enterprise,
                frozenset(species),
                frozenset(groups),
            )
            if control.measure in values:
                own, rows = values[control.measure], list(map(index.species_ids.index, species))
                if _merges_it_with_another(
                    control.age_group, (values["area"] + values["stock"])[rows].sum(axis=0)
                ):
                    yield _finding(control, "note", "control_incomparable", label)
                    continue
                chosen = np.ix_(rows, list(map(AGE_GROUPS.index, groups)))
                computed, slack = (
                    float(own[chosen].sum()),
                    float(halves[control.measure][chosen].sum() + unlisted[control.measure]),
                )
                density = (
                    ratio(carbon[chosen].sum(), computed) if computed else ratio(carbon.sum(), own.sum())
                )
                yield Comparison(control, scope, label, computed, slack, absent, float(density))
            elif control.measure in self._disturbances_read:
                yield Comparison(control, scope, label, *self._disturbance(control, regions), absent)
            else:
                yield _finding(control, "warning", "control_no_measure", label)

    @cached_property
    def _disturbances_read(self) -> set[str]:
        return (
            set(self.inputs.tables["disturbances"]["measure"])
            if "disturbances" in self.inputs.tables
            else set()
        )

    def _disturbance(self, control: Any, regions: list[str]) -> tuple[float, float]:
        table = self.inputs.tables["disturbances"]
        rows = table[
            (table["year"] == control.year)
            & (table["measure"] == control.measure)
            & table["region"].isin(regions)
        ]
        regional = rows["enterprise"] == ""
        rows = (
            rows[rows["enterprise"] == control.enterprise]
            if control.enterprise
            else rows[regional | ~rows["region"].isin(rows["region"][regional])]
        )
        return float(rows["value"].sum()), float(rows["half"].sum())


def _merges_it_with_another(wanted: str, amount_by_group: Array) -> bool:
    """Whether the data do not keep an age group apart."""
    merged = [name for name, parts in MERGED_AGE_GROUPS.items() if wanted in parts]
    return any(
        amount_by_group[AGE_GROUPS.index(name)]
        for name in (*merged, *[NO_AGE] * (wanted not in ("all", NO_AGE)))
    )
