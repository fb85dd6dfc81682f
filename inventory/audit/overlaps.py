"""Land that may be counted twice, as errors that name both places."""

from collections.abc import Iterator

import numpy as np

from inventory.arrays import Array
from inventory.audit.findings import Finding, location_of, tidy
from inventory.messages import message
from inventory.register.doubts import Doubt, Overlap
from inventory.register.given.evidence import Owner
from inventory.register.given.inputs import Inputs
from inventory.register.index import RegisterIndex

_MOST_LISTED = 500


def findings_of_overlaps(inputs: Inputs, index: RegisterIndex, carbon_t: Array) -> Iterator[Finding]:
    """`carbon_t` is each stratum's carbon. The largest come first."""
    overlaps = sorted(inputs.overlaps, key=lambda overlap: -carbon_t[overlap.strata].sum())
    for overlap in overlaps[:_MOST_LISTED]:
        yield _finding(overlap, inputs, index, carbon_t)
    if len(overlaps) > _MOST_LISTED:
        yield Finding("error", "duplicate", "", "", message("audit.more", count=len(overlaps) - _MOST_LISTED))


def _finding(overlap: Overlap, inputs: Inputs, index: RegisterIndex, carbon_t: Array) -> Finding:
    first = overlap.strata[0]
    register = index.of_stratum[first]
    owner = Owner(int(index.year[register]), index.regions[index.region[register]], index.name(register))
    table = int(index.strata["table"].iloc[first])
    about = {"enterprise": owner.enterprise, "year": owner.year}
    if overlap.whole:
        measure, stated, computed = overlap.whole
        file, sheet = inputs.sources[["file", "sheet"]].iloc[overlap.tables[0]]
        parts = _places(inputs, np.unique(index.strata["table"].to_numpy()[overlap.strata]).tolist())
        figures = {"measure": f"measure_{measure}", "stated": tidy(stated), "computed": tidy(computed)}
        text = message("audit.parts_miss_whole", others=parts, **figures, **about)
        return Finding(
            "error", "control_total", file, sheet, text, tidy(stated), tidy(computed), sheet=sheet
        ).of(owner)

    file, sheet = inputs.sources[["file", "sheet"]].iloc[table]
    text = message(
        f"audit.overlap_{overlap.doubt}",
        here=_places(inputs, [table])[0],
        others=_places(inputs, overlap.tables),
        names=overlap.other_enterprises or [owner.enterprise],
        area=float(index.strata["area_ha"].to_numpy()[overlap.strata].sum()),
        **about,
    )
    finding = Finding(
        "error", "duplicate", file, sheet, text, effect_t_c=float(carbon_t[overlap.strata].sum()), sheet=sheet
    )
    if overlap.doubt is Doubt.SMALL_TWIN:
        finding.severity = "warning"
    finding.other_files = list(dict.fromkeys(inputs.sources["file"].iloc[overlap.tables]))
    if overlap.doubt in (Doubt.SAME_SCOPE, Doubt.COPY, Doubt.SMALL_TWIN):
        # Acceptances of an earlier release name the first stratum's cell.
        species, age_group = (str(index.strata[name].iloc[first]) for name in ("species", "age_group"))
        cell = inputs.cells[table].find("stock", int(index.strata["row"].iloc[first]) - 1, species, age_group)
        finding.former_places = [("duplicate", location_of(sheet, *cell))]
    return finding.of(owner)


def _places(inputs: Inputs, tables: list[int]) -> list[str]:
    sources = inputs.sources.iloc[tables]
    places = (", ".join(filter(None, place)) for place in zip(sources["file"], sources["sheet"], strict=True))
    return list(dict.fromkeys(places))
