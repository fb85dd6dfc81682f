"""A plan that is reused reads as a fresh one does. The expected value is always the fresh reading."""

from pathlib import Path

import numpy as np
import openpyxl
import pytest
from builders import form_header, random_form, save

import inventory
from inventory.reference import Reference
from inventory.reference.names import Names
from inventory.register.coded import Coded
from inventory.register.inputs.file_reader import File, FileReader
from inventory.register.inputs.sheets import EXTRACTS
from inventory.register.tables.layout import table
from inventory.register.tables.layout.plan import plan_for
from inventory.scenario import Source

TITLE = ("Пермский край, Веслянское лесничество", "По состоянию на 1 января 2018 года")


def with_merge(name, cells):
    book = openpyxl.load_workbook(save(random_form(1), name))
    book.active.merge_cells(cells)
    book.save(name)
    return name


def by_class(title, name):
    rows = [[TITLE[0]], [TITLE[1]], [title], ["Порода", "Показатель", "I", "II", "III"]]
    return save([*rows, ["Сосна", "площадь, га", 10, 20, 30], ["Сосна", "запас, м3", 200, 1500, 4000]], name)


def variants():
    """Forms that differ in title, rows, units, merged cells and `columns`."""
    form = random_form(1)
    words_for_figures = [[*row[:2], "много", *row[3:]] if len(row) > 2 else row for row in form[7:]]
    extracts = [
        {"path": save(form, "plain.xlsx")},
        {
            "path": save(
                random_form(2, title=("Кировская область, Зуевское лесничество", "2020 год")), "title.xlsx"
            )
        },
        {"path": save([*form[:9], *form[10:]], "rows.xlsx")},
        {"path": save([*form[:7], *words_for_figures], "words.xlsx")},
        {"path": save([*form[:2], *form_header("тыс. га", "млн м3"), *form[7:]], "units.xlsx")},
        {"path": with_merge("merged.xlsx", "B3:I3")},
        {"path": with_merge("merged_short.xlsx", "B3:E3")},
        {"path": "plain.xlsx", "columns": {"C": "ignore"}},
        {"path": "plain.xlsx", "columns": {"приспе-\nвающие": "ignore"}},
        {"path": by_class("Распределение по классам возраста", "ages.xlsx")},
        {"path": by_class("Распределение по классам бонитета", "sites.xlsx")},
    ]
    return [Source(**extract) for extract in extracts]


def reading_of(reader, source):
    """All that came of a form: its strata, the fate of each number, and what was said of it."""
    gathered, _ = reader.read(EXTRACTS, File(Path(source.path), source.path, source, is_named=True))
    strata = [
        {
            name: column.values() if isinstance(column, Coded) else np.asarray(column).tolist()
            for name, column in block.columns.items()
        }
        for block in gathered.blocks
    ]
    fates = [account.fates.tolist() for account in gathered.accounts]
    return repr((strata, fates, gathered.remarks, gathered.problems))


@pytest.fixture
def plans(monkeypatch):
    """Each blank that was planned, with the plan that it got."""
    given = []

    def recorded(blank):
        given.append((blank, plan_for(blank)))
        return given[-1][1]

    monkeypatch.setattr(table, "plan_for", recorded)
    return given


@pytest.mark.slow
def test_a_reused_plan_reads_as_a_fresh_one(plans):
    reader, sources = FileReader(Path(), Names(Reference()), {}), variants()
    fresh = []
    for source in sources:
        plan_for.cache_clear()
        fresh.append((source, reading_of(reader, source)))
    assert (
        len({blank for blank, _ in plans}) == len(sources) - 2
    )  # another title or other rows need no new plan
    for source, expected in [*fresh, *reversed(fresh)]:
        assert reading_of(reader, source) == expected
    assert plan_for.cache_info().hits >= len(sources)


def test_forms_on_one_blank_share_one_plan(plans):
    names = ("Веслянское", "Кунгурское", "Добрянское")
    sheets = {
        name: random_form(seed, title=(f"Пермский край, {name} лесничество", TITLE[1]))
        for seed, name in enumerate(names)
    }
    inventory.read(save(sheets, "forms.xlsx"))
    assert len(plans) == len(names)
    assert len({id(plan) for _, plan in plans}) == 1
