"""The one-page summary, for the whole or for one region."""

import numpy as np

from inventory.analysis.partial import shown_share
from inventory.budget.quantities import unit_of
from inventory.messages import year_ranges
from inventory.submission.model import Block, Bullets, Headline, Interval, Section
from inventory.submission.precision import interval_texts
from inventory.submission.report_results import ResultSections
from inventory.submission.tables import Scale, mark_notes

_MOST_WARNINGS = 3


def summary(scope: ResultSections) -> Section:
    text, row, net = scope.text, scope.stock_row, scope.results["net_co2"]
    items = [
        (f"{text.term(name)}, {scope.stock_year}", *_figure(scope, name, row))
        for name in ("area", "growing_stock", "carbon_living", "carbon_dead_wood")
    ]
    flow = "net_co2" if scope.net_row is not None else "flows_living_gain"
    flow_row = row if scope.net_row is None else scope.net_row
    items.append((f"{text.term(flow)}, {scope.outcome.year(flow_row)}", *_figure(scope, flow, flow_row)))
    area, living, dead = (_spoken(scope, name, row) for name in ("area", "carbon_living", "carbon_dead_wood"))
    held = {
        f"{name}_{key}": value
        for name, own in (("area", area), ("living", living), ("dead", dead))
        for key, value in own.items()
    }
    partial = scope.outcome.partial_warning(scope.region)
    blocks: list[Block] = [Bullets([partial], "warning")] * bool(partial)
    blocks += [
        Headline(items),
        text("report.summary_stock", year=scope.stock_year, **held) + _only_part(scope, "area", row),
    ]
    if scope.net_row is None and not isinstance(items[-1][1], Interval):
        blocks.append(text("report.summary_no_growth"))
    elif scope.net_row is None:
        blocks.append(
            text(
                f"report.summary_no_net_{scope.calculation.budget}",
                **_spoken(scope, "flows_living_gain", row),
            )
        )
    else:
        lower, upper = net.lower[scope.net_row], net.upper[scope.net_row]
        key = "sink" if upper < 0 else "source" if lower > 0 else "balanced" if lower == upper else "unclear"
        spoken = _spoken(scope, "net_co2", scope.net_row, -1 if key == "sink" else 1)
        blocks.append(
            text(
                f"report.summary_{key}",
                year=scope.outcome.year(scope.net_row),
                budget=scope.calculation.budget,
                **spoken,
            )
            + _only_part(scope, "net_co2", scope.net_row)
        )
        is_full = ~np.isnan(net.value[scope.rows]) & ~net.is_partial[scope.rows]
        values = net.value[scope.rows][is_full]
        if len(values) > 1:
            years = year_ranges(np.array(scope.years)[is_full])
            blocks.append(
                text(
                    "report.summary_years",
                    years=years,
                    sinks=int((values < 0).sum()),
                    sources=int((values > 0).sum()),
                )
            )
    blocks.append(text("report.summary_range"))
    errors = sum(finding.severity == "error" for finding in scope.outcome.findings)
    warnings = [text("report.summary_audit_errors", count=errors)] * bool(errors)
    disagreement = [
        text(note.text) for note in scope.outcome.reconciliation.notes(scope.results, scope.region)
    ]
    warnings += disagreement
    notes = [own for own in scope.outcome.warnings() if not scope.region and own not in disagreement]
    warnings += notes[:_MOST_WARNINGS] + [text("report.summary_more_warnings")] * (
        len(notes) > _MOST_WARNINGS
    )
    blocks += [Bullets(warnings, "warning")] * bool(warnings) + mark_notes(
        text, [[item[1] for item in items if not isinstance(item[1], Interval) or item[1].mark]]
    )
    return Section(text("report.summary"), blocks)


def _only_part(scope: ResultSections, quantity: str, row: int) -> str:
    covered = scope.results[quantity].covered[row]
    return f" {scope.text('report.summary_partial', share=shown_share(covered))}" if covered < 1 else ""


def _figure(scope: ResultSections, quantity: str, row: int) -> tuple[Interval | str, str]:
    # The pools stand side by side, so they share a scale.
    leading = "carbon_living" if quantity == "carbon_dead_wood" else quantity
    scale = Scale.fitting(scope.results[leading].value[row])
    return scale.interval(scope.results[quantity], row, quantity), scale.unit(
        scope.text, "t CO2/yr" if quantity == "net_co2" else unit_of(quantity)
    )


def _spoken(scope: ResultSections, quantity: str, row: int, sign: int = 1) -> dict[str, str]:
    figure, unit = _figure(scope, quantity, row)
    assert isinstance(figure, Interval)
    lower, upper = sorted((sign * figure.lower, sign * figure.upper))
    value, span = interval_texts(
        figure._replace(value=sign * figure.value, lower=lower, upper=upper), scope.text
    )
    return {"value": value, "range": span, "unit": unit}
