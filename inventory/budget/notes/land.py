"""How the series was filled, and what the ledger inferred."""

from collections.abc import Iterator

import numpy as np

from inventory.arrays import ratio, selection
from inventory.budget.calculation import Budgets
from inventory.budget.notes.places import about_links, about_rows, names_of
from inventory.budget.stock_change import GUESSED_MOVES
from inventory.land.classes import MANAGED, UNMANAGED
from inventory.land.conversions import BEYOND_BOUNDARY
from inventory.land.ledger.moves import How
from inventory.land.series import EXTRAPOLATED, INTERPOLATED, NO_LINK
from inventory.messages import Note, message, year_ranges
from inventory.register.given.inputs import place_of

_NOISE = 1e-9


def land_notes(calculation: Budgets) -> Iterator[Note]:
    yield from _classes(calculation)
    yield from _filled_years(calculation)
    yield from _extension(calculation)
    yield from _reorganisations(calculation)
    if calculation.series.link_count:
        yield from _moves(calculation)
        yield from _large_guesses(calculation)
        yield from _changed_assumptions(calculation)
    yield from _forest_land(calculation)
    cleared_rows = set(calculation.land.cleared.pieces["row"])
    if unused := [row for row in calculation.land.ledger.unused_transfers if row not in cleared_rows]:
        places = [place_of(calculation.land.transfers.table.iloc[row]) for row in unused]
        yield Note("series", message("notes.transfers_unused", places=places), is_warning=True)


def _classes(calculation: Budgets) -> Iterator[Note]:
    classes = calculation.land.classes
    if classes.has(UNMANAGED):
        managed_ha = calculation.yearly.totals("area", classes.view(MANAGED)).sum()
        share = float(ratio(managed_ha, calculation.index.area_ha.sum()))
        yield Note("assumptions", message("notes.managed_share", share=share))
    else:
        yield Note("assumptions", message("notes.all_managed"))
    if classes.managed_shares:
        yield Note("assumptions", message("notes.share_of_flux"))
    key = "notes.categories" if classes.states_categories.any() else "notes.no_categories"
    yield Note("assumptions", message(key))


def _filled_years(calculation: Budgets) -> Iterator[Note]:
    series = calculation.series
    has_link = series.link != NO_LINK
    if (series.status == INTERPOLATED).any():
        yield Note(
            "series",
            message("notes.interpolated", years=year_ranges(series.year[series.status == INTERPOLATED])),
        )
    if not has_link.any():
        yield Note("series", message("notes.single_register"), calculation.budget == "stock_change")
    elif not has_link[series.year == series.years[-1]].any():
        yield Note("series", message("notes.last_year", year=series.years[-1]))


def _extension(calculation: Budgets) -> Iterator[Note]:
    series, assumed = calculation.series, calculation.reference.assumed
    is_extended, has_link = series.status == EXTRAPOLATED, series.link != NO_LINK
    if not series.is_beyond.any():
        return
    years = year_ranges(np.unique(series.year[series.is_beyond]))
    yield Note("series", message("notes.extrapolated", years=years, count=assumed("trend_years")))
    drifts = {"trend_pct": assumed("trend_drift_pct"), "level_pct": assumed("level_drift_pct")}
    yield Note("uncertainty", message("notes.error_extension", **drifts))

    is_far = np.abs(series.offset) * series.is_beyond > assumed("trend_years")
    for key, is_on_side in (("far_ahead", series.offset > 0), ("far_back", series.offset < 0)):
        if (is_far & is_on_side).any():
            years = year_ranges(np.unique(series.year[is_far & is_on_side]))
            yield Note(
                "series", message(f"notes.{key}", years=years, count=assumed("trend_years")), is_warning=True
            )

    stops = np.zeros(series.count, bool)
    for land_class in calculation.land.classes.everything.classes:
        for name in ("area", "growing_stock"):
            stops |= has_link & (calculation.yearly.share_of_trend(name, (land_class,)) < 1 - _NOISE)
    for key, rows in (("held_level", is_extended & ~has_link), ("trend_stops", stops)):
        if rows.any():
            names = names_of(calculation, np.unique(series.anchor[rows]))
            yield Note("series", message(f"notes.{key}", enterprises=names), is_warning=True)


def _reorganisations(calculation: Budgets) -> Iterator[Note]:
    links, index = calculation.series.links, calculation.index
    for is_stated, key in ((True, "notes.reorganised_stated"), (False, "notes.reorganised_detected")):
        if pools := [pool for pool in links.reorganisations if pool.is_stated == is_stated]:
            names = names_of(
                calculation, [register for pool in pools for register in pool.opening + pool.closing]
            )
            years = year_ranges(index.year[pool.closing[0]] for pool in pools)
            yield Note("series", message(key, years=years, enterprises=names), is_warning=not is_stated)
    for key, registers in (
        ("notes.unexplained", links.unexplained),
        ("notes.passed_over", links.passed_over),
    ):
        if registers:
            text = message(
                key, enterprises=names_of(calculation, registers), years=year_ranges(index.year[registers])
            )
            yield Note("series", text, is_warning=True)


def _moves(calculation: Budgets) -> Iterator[Note]:
    land = calculation.land
    moves = land.accounts.moves
    is_stated, is_boundary = moves["how"] == How.STATED, moves["how"] == How.BOUNDARY
    rows_without_stock = [
        move.row for _, move in land.ledger.moves if move.how == How.STATED and move.is_guessed
    ]
    chosen_moves = {
        "moves_without_stock": is_stated & moves["row"].isin(rows_without_stock),
        "moves_inferred": ~is_stated & ~is_boundary & (moves["how"] != How.BY_SHARE),
        "moves_by_share": moves["how"] == How.BY_SHARE,
        "moves_boundary": is_boundary & (not land.ledger.is_area_constant),
    }
    # These are said to be no emission, which clearings are.
    other_moves = calculation.forest_land.conversions.other_moves
    stated = other_moves[other_moves["how"] == How.STATED]
    yield from about_links(
        calculation, "moves_stated", stated["link"].to_numpy(), area=float(stated["area_ha"].sum())
    )
    for key, is_chosen in chosen_moves.items():
        area_ha = float(moves["area_ha"][is_chosen].sum())
        yield from about_links(calculation, key, moves["link"][is_chosen].to_numpy(), area=area_ha)
    yield from about_links(
        calculation, "opposite_rests", np.flatnonzero(land.ledger.hides_a_move), is_warning=True
    )


def _forest_land(calculation: Budgets) -> Iterator[Note]:
    forest_land, regions = calculation.forest_land, calculation.index.regions
    if forest_land.unstocked_ha.any():
        yield Note("assumptions", message("notes.unstocked"))
    if left_ha := float(forest_land.moved_ha[..., BEYOND_BOUNDARY].sum()):
        yield Note("assumptions", message("notes.outside_stays_forest", area=left_ha))

    limit_pct = calculation.reference.assumed("unstocked_warning_pct")
    strays = forest_land.strays(limit_pct / 100)
    if strays.any():
        names = [regions[region] for region in np.flatnonzero(strays.any(axis=1))]
        years = year_ranges(np.array(forest_land.years)[strays.any(axis=0)])
        text = message("notes.unstocked_strays", regions=names, years=years, pct=limit_pct)
        yield Note("series", text, is_warning=True)

    supplied_years = {transition.year for transition in calculation.scenario.submission.transitions}
    unmatched_years = [
        year
        for year in forest_land.years
        if year in supplied_years and forest_land.unmatched_transitions(year)
    ]
    if unmatched_years:
        text = message("notes.transitions_unmatched", years=year_ranges(unmatched_years))
        yield Note("series", text, is_warning=True)


def _large_guesses(calculation: Budgets) -> Iterator[Note]:
    """Where a guessed move changes a region's flux by more than a tenth, on managed land or on all."""
    if not calculation.land.ledger.guesses:
        return
    series = calculation.series
    regions = selection(series.region_year, np.arange(series.count), (series.region_years, series.count))
    limit_pct = calculation.reference.assumed("guess_warning_pct")
    is_large = np.zeros(series.region_years, bool)
    for view in (None, MANAGED):
        flux = calculation.figure(calculation.net_quantity("living"), view)
        effects = [allowance.moves for allowance in flux.allowances if allowance.name == GUESSED_MOVES]
        if effects:
            effect_t = abs(regions @ sum(effects)).sum(axis=1)
            least_t = _NOISE * (regions @ calculation.figure("carbon_living").values)
            is_large |= effect_t > np.maximum(limit_pct / 100 * np.abs(regions @ flux.values), least_t)
    yield from about_rows(
        calculation, "large_guess", is_large[series.region_year], is_warning=True, pct=limit_pct
    )
    yield Note("uncertainty", message("notes.error_guesses"))


def _changed_assumptions(calculation: Budgets) -> Iterator[Note]:
    ends = calculation.land.ends
    for pool in ("living", "dead_wood"):
        calculation.figure(
            f"stock_change_{pool}"
        )  # the stands that were described anew show in working these out
    yield from about_links(calculation, "recut", np.flatnonzero(ends.is_recut.any(axis=1)))
    yield from about_links(
        calculation, "felling_age_recut", np.flatnonzero(ends.felling_age_changed.any(axis=1))
    )
    yield from about_links(calculation, "reassessed", np.array(list(calculation.comparable.reassessed)))
    if calculation.biomass.steps_with_m3_ha.any():
        yield Note("series", message("notes.one_class"))
