"""The one-page summary, for the whole or for one region."""

from collections.abc import Iterator

import numpy as np

from inventory.analysis.means import MEAN_YEARS, recent_mean
from inventory.analysis.partial import shown_share
from inventory.analysis.results import Estimate
from inventory.land.series import STATUSES
from inventory.messages import message, year_ranges
from inventory.sources.catalogue import QUANTITIES, unit_of
from inventory.sources.source import Gas
from inventory.submission.model import Block, Bullets, Headline, Interval, Lead, Section
from inventory.submission.precision import decimals_for, fixed, interval_texts
from inventory.submission.report.scope import Scope
from inventory.submission.review.findings import is_correction
from inventory.submission.tables import Scale, mark_notes

_MOST_WARNINGS = 3


def headline_figures(scope: Scope) -> list[tuple[str, int]]:
    """Each quantity with its row: the flow, and then the stocks."""
    flow = ("flows_living_gain", scope.stock_row) if scope.net_row is None else ("net_co2", scope.net_row)
    return [
        flow,
        *((name, scope.stock_row) for name in ("area", "growing_stock", "carbon_living", "carbon_dead_wood")),
    ]


def summary(scope: Scope) -> Section:
    """The result in words, what qualifies it, its chart, and then the stocks."""
    text, row, figures = scope.text, scope.stock_row, headline_figures(scope)
    items = [
        (f"{text.term(name)}, {scope.outcome.year(at)}", *_figure(scope, name, at)) for name, at in figures
    ]
    flow = figures[0][0]
    pools = {"area": "area", "living": "carbon_living", "dead": "carbon_dead_wood"}
    held = {
        f"{name}_{key}": value
        for name, own in pools.items()
        for key, value in _spoken(scope, own, row).items()
    }
    stock = text("report.summary_stock", year=scope.stock_year, **held) + _only_part(scope, "area", row)
    blocks: list[Block]
    if scope.net_row is not None:
        blocks = [Lead(_net(scope, scope.net_row)), " ".join(_about_net(scope, scope.net_row))]
    elif isinstance(items[0][1], Interval):
        blocks = [
            Lead(stock),
            text(f"report.summary_no_net_{scope.calculation.budget}", **_spoken(scope, flow, row)),
        ]
    else:
        blocks = [Lead(stock), text("report.summary_no_growth")]
    if beside_forest := " ".join(_beside_forest_land(scope)):
        blocks.append(beside_forest)
    if doubling := scope.outcome.doubling_warning(scope.region):
        blocks.insert(0, Bullets([doubling], "warning"))
    cautions = list(_cautions(scope))
    blocks += [Bullets(cautions, "warning")] * bool(cautions)
    blocks += [scope.pools_chart() if scope.net_row is None else scope.net_chart(), Headline(items)]
    blocks += [stock] * (scope.net_row is not None) + [text("report.summary_range")]
    marked = [item[1] for item in items if not isinstance(item[1], Interval) or item[1].mark]
    return Section(text("report.summary"), [*blocks, *mark_notes(text, [marked])])


def _net(scope: Scope, row: int) -> str:
    kind, spoken = _net_in_words(scope, scope.results["net_co2"], row)
    sentence = scope.text(f"report.summary_{kind}", year=scope.outcome.year(row), **spoken)
    return sentence + _only_part(scope, "net_co2", row)


def _net_in_words(scope: Scope, net: Estimate, row: int, unit: str = "t CO2") -> tuple[str, dict[str, str]]:
    """The kind of sentence that a net needs, and the values for its blanks."""
    value, lower, upper = net.value[row], net.lower[row], net.upper[row]
    scale = Scale.fitting(10 * value)  # in a sentence, 3.5 million reads better than 3,500 thousand
    figure = scale.interval(net, row)
    assert isinstance(figure, Interval)
    spoken = _in_words(scope, figure, scale.unit(scope.text, unit), -1 if value < 0 else 1)
    kind = "sink" if value < 0 else "source"
    if lower == upper == 0:
        return "balanced", spoken
    if lower * upper > 0:
        return kind, spoken
    # Named in words, since a minus here would mean the opposite of the tables' minus.
    ends = {"removal": figure.lower, "emission": figure.upper}
    spoken |= {name: fixed(abs(end), decimals_for(figure), scope.text) for name, end in ends.items()}
    return f"unclear_{kind}", spoken


def _about_net(scope: Scope, row: int) -> Iterator[str]:
    text, net = scope.text, scope.results["net_co2"]
    if net.status[row]:
        yield text("report.summary_filled", status=STATUSES[net.status[row]])
    yield from _recent_mean(scope)
    yield text("report.summary_method", budget=scope.calculation.budget)
    yield from _why_flows(scope)
    is_reported = np.isin(scope.years, scope.results.period.years)
    is_full = ~np.isnan(net.value[scope.rows]) & ~net.is_partial[scope.rows] & is_reported
    if len(values := net.value[scope.rows][is_full]) > 1:
        counts = {"sinks": int((values < 0).sum()), "sources": int((values > 0).sum())}
        yield text("report.summary_years", years=year_ranges(np.array(scope.years)[is_full]), **counts)


def _beside_forest_land(scope: Scope) -> Iterator[str]:
    """What each of the other sources adds in the headline year, which of them lack, and the total with them."""
    text, results = scope.text, scope.results
    row = scope.stock_row if scope.net_row is None else scope.net_row
    lacking, has_any = [], False
    for source in scope.calculation.sources.values():
        co2 = [emission.quantity for emission in source.emissions() if emission.gas is Gas.CO2]
        if source.is_on_forest_land or not co2 or (scope.region and QUANTITIES[co2[0]].is_of_party):
            continue
        if np.isnan(results[co2[0]].value[row]):
            lacking.append(source.name)
        else:
            has_any = True
            yield text(
                "report.summary_other_source", source=source.name, net=_signed(scope, co2[0], row, "t CO2")
            )
    if has_any and scope.net_row is not None:
        yield text("report.summary_total", net=_signed(scope, "total_co2e", row, "t CO2e"))
    if lacking:
        yield text("report.summary_not_estimated", sources=lacking)


def _signed(scope: Scope, quantity: str, row: int, unit: str) -> str:
    """As an emission or a removal, with its interval."""
    kind, spoken = _net_in_words(scope, scope.results[quantity], row, unit)
    return scope.text(f"report.signed_{kind}", **spoken)


def _recent_mean(scope: Scope) -> Iterator[str]:
    mean = recent_mean(scope.results, "net_co2", scope.rows)
    if mean is None:
        return
    kind, spoken = _net_in_words(scope, mean.estimate, 0)
    years = message(
        "report.last_five_years" if len(mean.years) == MEAN_YEARS else "report.last_years",
        years=year_ranges(mean.years),
    )
    if kind != "balanced":
        yield scope.text(f"report.summary_mean_{kind}", years=years, **spoken)


def _why_flows(scope: Scope) -> Iterator[str]:
    calculation = scope.calculation
    staleness = calculation.land.staleness
    if not staleness.is_stale or calculation.budget != "flows":
        return
    yield scope.text("report.summary_stale", share=staleness.carried_share())
    if (calculation.flows.has_losses_of_register & scope.is_in_region).any():
        yield scope.text("report.summary_register_losses")


def _cautions(scope: Scope) -> Iterator[str]:
    text, outcome = scope.text, scope.outcome
    yield from filter(None, [outcome.partial_warning(scope.region)])
    findings = [own for own in outcome.findings if not scope.region or own.region in ("", scope.region)]
    if errors := sum(own.severity == "error" for own in findings):
        yield text("report.summary_audit_errors", count=errors)
    if doubled := sum(own.check == "duplicate" and own.severity == "warning" for own in findings):
        yield text("report.summary_duplicates", count=doubled)
    if corrected := sum(map(is_correction, findings)):
        yield text("report.summary_corrections", count=corrected)
    disagreement = [text(note.text) for note in outcome.reconciliation.notes(scope.results, scope.region)]
    notes = [warning for warning in outcome.warnings(scope.region) if warning not in disagreement]
    yield from (
        disagreement
        + notes[:_MOST_WARNINGS]
        + [text("report.summary_more_warnings")] * (len(notes) > _MOST_WARNINGS)
    )


def _only_part(scope: Scope, quantity: str, row: int) -> str:
    covered = scope.results[quantity].covered[row]
    return f" {scope.text('report.summary_partial', share=shown_share(covered))}" if covered < 1 else ""


def _figure(scope: Scope, quantity: str, row: int) -> tuple[Interval | str, str]:
    # The pools stand side by side, so they share a scale.
    leading = "carbon_living" if quantity == "carbon_dead_wood" else quantity
    scale = Scale.fitting(scope.results[leading].value[row])
    return scale.interval(scope.results[quantity], row, quantity), scale.unit(
        scope.text, "t CO2/yr" if quantity == "net_co2" else unit_of(quantity)
    )


def _spoken(scope: Scope, quantity: str, row: int) -> dict[str, str]:
    return _in_words(scope, *_figure(scope, quantity, row))


def _in_words(scope: Scope, figure: Interval | str, unit: str, sign: int = 1) -> dict[str, str]:
    assert isinstance(figure, Interval)
    lower, upper = sorted((sign * figure.lower, sign * figure.upper))
    value, span = interval_texts(
        figure._replace(value=sign * figure.value, lower=lower, upper=upper), scope.text
    )
    return {"value": value, "range": span, "unit": unit}
