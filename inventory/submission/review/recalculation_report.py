"""The report of `inventory diff`."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from inventory.messages import small
from inventory.sources.catalogue import UNITS
from inventory.submission.model import Block, Bullets, Chart, Column, Document, Line, Section, Table
from inventory.submission.precision import adding_up
from inventory.submission.report.chapter import shortened
from inventory.submission.review.changes import Printing, net_change_in_words, net_in_words
from inventory.submission.review.recalculation import (
    CAUSES,
    NEW,
    REPORTED,
    REVISED,
    UNCHANGED,
    WITHDRAWN,
    Recalculation,
    percent_cell,
    years_in_words,
)
from inventory.submission.tables import or_key
from inventory.version import __version__

_MOST_REVISIONS, _MOST_TERRITORIES = 60, 12
_STOCKS = ("carbon_above", "carbon_below", "carbon_dead_wood")


def summary_of(found: Recalculation) -> list[str]:
    """Which years were recalculated, which stand, and which are new."""
    text, lines = found.text, []
    if not (found.status != UNCHANGED).any() and not found.doubts:
        return [text("diff.unchanged")]
    for name, quantities in (("net", ["net_co2"]), ("stock", _STOCKS)):
        years = {
            own: {year for quantity in quantities for year in found.years(own, quantity)}
            for own in (REVISED, UNCHANGED, NEW, WITHDRAWN)
        }
        years[UNCHANGED] -= years[REVISED]
        lines += years_in_words(text(f"diff.of_{name}"), years, text)
    lines += _largest(found)
    if not len(found.revised) and not found.doubts:
        lines.insert(0, text("diff.none_revised"))
    elif len(found.revised) and not found.revised["quantity"].isin(("net_co2", *_STOCKS)).any():
        lines.append(text("diff.only_others", quantities=list(found.revised["quantity"].unique())))
    if files := {own.spot.file for own in found.revisions}:
        lines.append(text("diff.inputs_revised", count=len(found.revisions), files=sorted(files)))
    return lines


def _largest(found: Recalculation) -> Iterator[str]:
    text, own = (
        found.text,
        found.revised.query("level == 'total' and quantity == 'net_co2' and difference != 0"),
    )
    if len(own):
        row, printing = own.loc[own["difference"].abs().idxmax()], _printing(own)
        old, new = printing.rounded(row["old"]), printing.rounded(row["new"])
        cause = max(CAUSES, key=lambda cause: row[cause] * np.sign(row["difference"]))
        yield text(
            "diff.largest", year=row["year"],
            old=net_in_words(old, printing, text), new=net_in_words(new, printing, text),
            change=net_change_in_words(row["old"], row["new"], printing, text), cause=small(text(f"diff.{cause}")),
        )  # fmt: skip


def _printing(rows: pd.DataFrame) -> Printing:
    return Printing.of(rows[["old", "new"]].to_numpy().ravel().tolist(), rows["difference"].tolist())


def _table(
    found: Recalculation,
    title: str,
    first: str,
    rows: pd.DataFrame,
    printing: Printing,
    total: float | None = None,
) -> Table:
    """`rows` are named by their index. With a `total`, their differences add up to it."""
    causes, body = [cause for cause in CAUSES if rows[cause].any()], []
    olds, news = (rows[name].map(printing.rounded) for name in ("old", "new"))
    differences = (news.fillna(0) - olds.fillna(0)).round(printing.decimals).tolist()
    if total is not None:
        differences = adding_up(
            (rows["difference"] / printing.scale.divisor).tolist(), total, printing.decimals
        )
        has_ended = rows["new"].fillna(0) == 0
        news = (olds.fillna(0) + differences).round(printing.decimals).where(~has_ended, news)
        olds = olds.where(~has_ended, -np.array(differences))
    percents = map(percent_cell, rows["old"], rows["new"])
    for label, old, new, difference, percent, parts in zip(
        rows.index, olds, news, differences, percents, rows[causes].to_numpy(), strict=True
    ):
        shares = adding_up((parts / printing.scale.divisor).tolist(), difference, printing.decimals)
        body.append([label, or_key(old), or_key(new), difference, percent, *shares])
    return Table(
        title, [Column(found.text(f"tables.{first}")), *found.columns(causes, printing.decimals)], body
    )


def _behind(found: Recalculation, rows: pd.DataFrame, total: "pd.Series", printing: Printing) -> Table:
    """The enterprises whose figures make up the change of one year's total."""
    text, figures = found.text, ["old", "new", "difference", *CAUSES]
    rows = rows.sort_values("difference", key=abs, ascending=False, kind="stable")
    rows = rows[figures].set_axis(found.territories(rows))
    if len(rest := rows.iloc[_MOST_TERRITORIES:]):
        rows = pd.concat(
            [rows.iloc[:_MOST_TERRITORIES], rest.sum().to_frame(text("diff.others", count=len(rest))).T]
        )
    title = text("diff.behind", year=total["year"], unit=printing.scale.unit(text, total["unit"]))
    is_whole = np.isclose(rows["difference"].sum(), total["difference"], rtol=1e-6)
    difference = printing.rounded(total["new"]) - printing.rounded(total["old"])
    return _table(found, title, "territory", rows, printing, difference if is_whole else None)


def _quantity(found: Recalculation, quantity: str) -> Section | None:
    text, own = found.text, found.revised[found.revised["quantity"] == quantity]
    totals = own[own["level"] == "total"]
    if not len(totals):
        return None
    printing = _printing(totals)
    unit = printing.scale.unit(text, UNITS[quantity])
    blocks: list[Block] = [
        _table(found, f"{text.term(quantity)}, {unit}", "year", totals.set_index("year"), printing)
    ]
    if quantity == "net_co2" and len(totals) > 2:
        lines = [
            Line(text(f"diff.{cause}"), (totals[cause] / printing.scale.divisor).tolist())
            for cause in CAUSES
            if totals[cause].any()
        ]
        net = Line(text("diff.difference"), (totals["difference"] / printing.scale.divisor).tolist())
        blocks += [
            Chart(
                "columns",
                text("diff.chart"),
                unit,
                totals["year"].tolist(),
                lines,
                net if len(lines) > 1 else None,
            )
        ] * bool(lines)
    largest = totals.loc[totals["difference"].abs().idxmax()]
    parts = own[(own["level"] == "enterprise") & (own["year"] == largest["year"])]
    if quantity in ("net_co2", "carbon_above") and len(parts) > 1 and parts["difference"].any():
        blocks.append(_behind(found, parts[parts["difference"] != 0], largest, printing))
    return Section(text.term(quantity), blocks, 2)


def recalculation_report(found: Recalculation) -> Document:
    text, inputs = found.text, found.revisions_table()
    what: list[Block] = [
        Bullets(found.changes),
        *[shortened(inputs, text, _MOST_REVISIONS)] * bool(inputs.rows),
    ]
    revised = {
        name: found.revised[found.revised["quantity"] == name][["old", "new"]].to_numpy()
        for name in ("net_co2", "net_co2e")
    }
    has_other_gases = not np.array_equal(revised["net_co2"], revised["net_co2e"], equal_nan=True)
    figures = list(
        filter(None, (_quantity(found, name) for name in REPORTED if name != "net_co2e" or has_other_gases))
    )
    sections = [
        *[Section(text("diff.what_changed"), what)] * bool(found.changes or inputs.rows),
        *[Section(text("diff.effects"), [text("diff.about"), text("changes.signs")])] * bool(figures),
        *figures,
    ]
    return Document(
        text("diff.title"),
        found.scenario.name or "",
        [
            *zip((text("diff.old_folder"), text("diff.new_folder")), found.folders, strict=True),
            (text("report.program"), f"inventory {__version__}"),
        ],
        sections,
        Section(
            text("compare.answer"),
            [*[Bullets(found.doubts, "warning")] * bool(found.doubts), *summary_of(found)],
        ),
        found.scenario.synthetic,
        is_short=True,
    )
