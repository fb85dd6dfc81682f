"""Rows for the forests of other owners, which a region's list of enterprises gives beside those of the forest fund.

Such a row names no enterprise, and would pass for a figure of the whole region. It is a part of the region.
"""

import re
from dataclasses import dataclass, replace
from functools import partial
from itertools import groupby

import numpy as np

from inventory.arrays import Array
from inventory.register.coded import Coded
from inventory.register.tables.layout.columns import ASIDE
from inventory.register.tables.layout.grid import Grid
from inventory.register.tables.layout.labels import Labels
from inventory.register.tables.layout.sums import Numbers, adds_up, numbers_by_row
from inventory.register.tables.words.lexicon import Lexicon
from inventory.register.tables.words.meanings import MEASURING, NOTHING_SAID, Meaning

_OTHER_OWNER = re.compile(
    r"(?i)городские лес|городских лес|\bоборон[ыа]\b|минобороны|населенных пунктов|поселений|иных категорий"
    r"|особо охраняем|\bоопт\b|сельскохозяйственного назначения|не вход\w+ в (состав )?лесно\w+ фонд"
    r"|urban forests|city forests|defen[cs]e|protected areas|other owners"
)
_FOREST_FUND = re.compile(r"(?i)лесно(го|й) фонд|forest fund")
_NAMES_ENTERPRISE = re.compile(r"(?i)лесничество|лесхоз")
_KEPT_BY_BREAKDOWN = ("year", "dated", "district", "region", *MEASURING)


class OtherOwner(str):
    """A label that stands where an enterprise should, and names land outside the forest fund."""

    __slots__ = ()


class Breakdown(str):
    """The label of an owner whose figures the table has already given, in its enterprises or in their total."""

    __slots__ = ()


def with_owners_as_parts(
    grid: Grid, lexicon: Lexicon, rows: Array, figures: list[int], columns: list[Labels]
) -> list[Labels]:
    """The labels of a list by enterprise, with each owner's row named as an `OtherOwner` or a `Breakdown`.

    `rows` are the table's rows of figures, and `figures` its columns of them.
    """
    enterprises = next(filter(_holds_enterprises, columns), None)
    if enterprises is None:
        return [_as_list_of_owners(lexicon, labels) for labels in columns]
    # A long label is often merged across from the column of serial numbers.
    serial = [labels for labels in columns[: columns.index(enterprises)] if labels.column.kind == ASIDE]
    if not any(
        _names_owner(lexicon, text) for labels in (enterprises, *serial) for text in labels.texts.labels
    ):
        return columns
    texts = enterprises.texts
    for labels in serial:
        texts = texts.replaced(texts.is_among([""]), labels.texts)
    is_total = np.any([labels.meanings.where(lambda meaning: meaning.total) for labels in columns], axis=0)
    is_owner = texts.where(partial(_names_owner, lexicon)) & ~is_total
    is_enterprise = enterprises.meanings.where(lambda meaning: meaning.enterprise) & ~is_owner & ~is_total
    if not is_enterprise.any():
        return [_as_list_of_owners(lexicon, labels) for labels in columns]

    listed = _List(lexicon, texts.values(), is_total, is_enterprise, numbers_by_row(grid, rows, figures))
    meanings = enterprises.meanings.values()
    for is_run_of_owners, run in groupby(range(len(rows)), key=lambda place: is_owner[place]):
        if is_run_of_owners:
            for place, name in listed.names_of_owners(list(run)).items():
                meanings[place] = Meaning(enterprise=name)
    named = enterprises.texts.replaced(is_owner, texts)
    changed = {enterprises: replace(enterprises, texts=named).with_meanings(meanings)}
    for labels in serial:
        emptied = labels.texts.with_label(is_owner, "")
        changed[labels] = replace(
            labels, texts=emptied, meanings=labels.meanings.with_label(is_owner, NOTHING_SAID)
        )
    return [changed.get(labels, labels) for labels in columns]


def _holds_enterprises(labels: Labels) -> bool:
    if labels.field:
        return labels.field == "enterprise"
    return any(meaning.enterprise for meaning in labels.meanings.labels)


def _as_list_of_owners(lexicon: Lexicon, labels: Labels) -> Labels:
    """A column that lists the forest fund and other owners, and nothing else, has them as equals that are summed."""
    if labels.column.kind == ASIDE or not any(map(_names_other_owner, labels.texts.labels)):
        return labels
    rows = list(zip(labels.texts.values(), labels.meanings.values(), strict=True))
    parts = {text for text, meaning in rows if text and not meaning.total}
    has_forest_fund = not all(map(_names_other_owner, parts))
    if not has_forest_fund or not all(_names_owner(lexicon, text) for text in parts):
        return labels
    meanings = [Meaning(zone=text) if text in parts else meaning for text, meaning in rows]
    return replace(labels, field="zone", is_key=True).with_meanings(meanings)


@dataclass
class _List:
    """A list by enterprise. Each of its fields but `lexicon` has an entry for each row."""

    lexicon: Lexicon
    texts: list[str]
    is_total: Array
    is_enterprise: Array
    numbers: Numbers

    def names_of_owners(self, run: list[int]) -> dict[int, str]:
        """By place, what each row of a run of owners is. The forest fund is always the enterprises over again."""
        others = [place for place in run if _names_other_owner(self.texts[place])]
        added = others if self._are_beside_enterprises(run, others) else []
        return {
            place: OtherOwner(self.texts[place]) if place in added else Breakdown(self.texts[place])
            for place in run
        }

    def _are_beside_enterprises(self, run: list[int], others: list[int]) -> bool:
        """Whether the other owners are land that the enterprises lack. Under a total, only the figures can tell."""
        above, below = run[0] - 1, run[-1] + 1
        first_text = self.texts[run[0]]
        says_of_which = self.lexicon.phrases.after_of_which(first_text) != first_text
        follows_total = above >= 0 and self.is_total[above]
        precedes_total = below < len(self.texts) and self.is_total[below]
        if not follows_total:
            return not says_of_which
        if precedes_total and not says_of_which:
            return True
        enterprises = np.flatnonzero(self.is_enterprise[:above]).tolist()
        return adds_up(self.numbers, above, [*enterprises, *others], is_called_total=True)


def with_breakdowns_as_subsets(facets: dict[str, Coded]) -> dict[str, Coded]:
    """The facets of a table's rows, with each `Breakdown` as a subset of its region, and no enterprise."""
    enterprises = facets.get("enterprise")
    if enterprises is None or not any(isinstance(name, Breakdown) for name in enterprises.labels):
        return facets
    is_breakdown = enterprises.where(lambda name: isinstance(name, Breakdown))
    subsets = enterprises.map(lambda name: str(name) if isinstance(name, Breakdown) else None)
    of_region = {
        name: facet if name in _KEPT_BY_BREAKDOWN else facet.with_label(is_breakdown, None)
        for name, facet in facets.items()
    }
    return of_region | {"subset": subsets.or_else(facets["subset"]) if "subset" in facets else subsets}


def _names_other_owner(text: str) -> bool:
    return bool(_OTHER_OWNER.search(text.replace("ё", "е")))


def _names_owner(lexicon: Lexicon, text: str) -> bool:
    """An enterprise may be called after its owner, and the scenario's `columns` may say what any label is."""
    if not _names_other_owner(text) and not _FOREST_FUND.search(text):
        return False
    return not _NAMES_ENTERPRISE.search(text) and lexicon.mapped(text) is None
