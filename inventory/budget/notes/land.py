"""How the series was filled, and what the ledger inferred."""

from collections.abc import Iterator

import numpy as np

from inventory.arrays import Array, ratio
from inventory.budget.calculation import Calculation
from inventory.land.classes import MANAGED, OUTSIDE, UNMANAGED, View
from inventory.land.interval import BOUNDARY, STATED
from inventory.land.series import EXTRAPOLATED, INTERPOLATED, OPENING
from inventory.messages import PLACE_SEPARATOR, Note, message, year_ranges
from inventory.register.inputs.normalised import place_of


def land_notes(calculation: Calculation) -> Iterator[Note]:
    yield from _classes(calculation)
    yield from _filled_years(calculation)
    yield from _reorganisations(calculation)
    if calculation.series.link_count:
        yield from _moves(calculation)
        yield from _changed_assumptions(calculation)
    if unused := calculation.land.ledger.unused_transfers:
        places = [place_of(calculation.land.transfers.table.iloc[row]) for row in unused]
        yield Note("series", message("notes.transfers_unused", places=places), True)


def _names(calculation: Calculation, registers: Array | list[int]) -> list[str]:
    index = calculation.index
    places = ((index.regions[index.region[at]], index.name(at)) for at in registers)
    return list(dict.fromkeys(PLACE_SEPARATOR.join(dict.fromkeys(place)) for place in places))


def _of_links(
    calculation: Calculation, key: str, links: Array, is_warning: bool = False, **values: float
) -> Iterator[Note]:
    series, links = calculation.series, np.unique(links).astype(int)
    if len(links):
        names = _names(calculation, series.members[OPENING][links].indices)
        years = year_ranges(series.year[np.isin(series.link, links) & ~series.is_beyond])
        yield Note("series", message(f"notes.{key}", enterprises=names, years=years, **values), is_warning)


def _classes(calculation: Calculation) -> Iterator[Note]:
    classes = calculation.land.classes
    if classes.has(UNMANAGED):
        managed_ha = calculation.yearly.totals("area", classes.view(MANAGED)).sum()
        share = float(ratio(managed_ha, calculation.index.area_ha.sum()))
        yield Note("assumptions", message("notes.managed_share", share=share))
    else:
        yield Note("assumptions", message("notes.all_managed"))
    yield Note(
        "assumptions",
        message("notes.categories" if classes.states_categories.any() else "notes.no_categories"),
    )


def _filled_years(calculation: Calculation) -> Iterator[Note]:
    series, has_link = calculation.series, calculation.series.link >= 0
    for status, key in ((INTERPOLATED, "interpolated"), (EXTRAPOLATED, "extrapolated")):
        if (series.status == status).any():
            yield Note(
                "series",
                message(f"notes.{key}", years=year_ranges(np.unique(series.year[series.status == status]))),
            )
    stops = np.zeros(series.count, bool)
    for own in calculation.land.classes.everything.classes:
        for name in ("area", "growing_stock"):
            stops |= has_link & (calculation.yearly.share_of_trend(name, View((own,))) < 1 - 1e-9)
    for key, rows in (("held_level", (series.status == EXTRAPOLATED) & ~has_link), ("trend_stops", stops)):
        if rows.any():
            yield Note(
                "series",
                message(f"notes.{key}", enterprises=_names(calculation, np.unique(series.anchor[rows]))),
                True,
            )
    if not has_link.any():
        yield Note("series", message("notes.single_register"), calculation.budget == "stock_change")
    elif not has_link[series.year == series.years[-1]].any():
        yield Note("series", message("notes.last_year", year=series.years[-1]))


def _reorganisations(calculation: Calculation) -> Iterator[Note]:
    links, index = calculation.series.links, calculation.index
    for is_stated, key in ((True, "notes.reorganised_stated"), (False, "notes.reorganised_detected")):
        if own := [item for item in links.reorganisations if item.is_stated == is_stated]:
            names = _names(calculation, [at for item in own for at in item.opening + item.closing])
            years = year_ranges(index.year[item.closing[0]] for item in own)
            yield Note("series", message(key, years=years, enterprises=names), not is_stated)
    for key, registers in (("unexplained", links.unexplained), ("passed_over", links.passed_over)):
        if registers:
            years = year_ranges(index.year[registers])
            yield Note(
                "series",
                message(f"notes.{key}", enterprises=_names(calculation, registers), years=years),
                True,
            )


def _moves(calculation: Calculation) -> Iterator[Note]:
    moves = calculation.land.ledger.moves
    is_stated, is_boundary = moves["how"] == STATED, moves["how"] == BOUNDARY
    is_inside = (moves[["origin", "destination"]] != OUTSIDE).all(axis=1)
    for key, chosen, is_warning in (
        ("moves_stated", is_stated, False),
        ("moves_at_mean", is_stated & moves["is_at_mean"] & is_inside, True),
        ("moves_inferred", ~is_stated & ~is_boundary, True),
        ("moves_boundary", is_boundary & (not calculation.scenario.methods.constant_area), False),
    ):
        area_ha = float(moves["area_ha"][chosen].sum())
        yield from _of_links(calculation, key, moves["link"][chosen].to_numpy(), is_warning, area=area_ha)
    yield from _of_links(
        calculation, "opposite_rests", np.flatnonzero(calculation.land.ledger.hides_a_move), True
    )


def _changed_assumptions(calculation: Calculation) -> Iterator[Note]:
    ends = calculation.land.ends
    for pool in ("living", "dead_wood"):
        calculation.figure(
            f"stock_change_{pool}"
        )  # the stands that were described anew show in working these out
    yield from _of_links(calculation, "recut", np.flatnonzero(ends.is_recut.any(axis=1)))
    yield from _of_links(
        calculation, "felling_age_recut", np.flatnonzero(ends.felling_age_changed.any(axis=1))
    )
    yield from _of_links(calculation, "reassessed", np.array(list(calculation.comparable.reassessed)))
    if calculation.biomass.steps_with_m3_ha.any():
        yield Note("series", message("notes.one_class"))
