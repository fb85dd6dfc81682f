"""Seeded properties of the reader. The right strata are known by construction, from the synthetic register."""

import random

import pytest
from builders import save
from layouts import Layout, strata_of

import inventory


def findings_of(name, layout):
    """The synthetic years differ at random, which the screening rightly finds odd."""
    table = inventory.run_audit(name, **layout.options)
    return table[(table["severity"] != "note") & ~table["check"].isin(["jump", "step", "implausible_stock"])]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(60))
def test_one_register_reads_alike_in_any_layout(seed):
    layout = Layout(seed)
    name = layout.save()
    assert strata_of(inventory.read(name, **layout.options)) == layout.strata(), str(layout)
    assert findings_of(name, layout)["message"].tolist() == [], str(layout)


def as_plain_rows(seed):
    layout = next(own for own in map(Layout, range(seed * 50, seed * 50 + 50)) if own.style != "merged")
    width = max(map(len, layout.rows))
    figure_rows = [at for at, row in enumerate(layout.rows) if at >= layout.header_rows and len(row) > 1]
    return layout, width, figure_rows


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(20))
def test_an_unknown_column_is_neither_counted_nor_passed_over(seed):
    layout, width, figure_rows = as_plain_rows(seed)
    chance = random.Random(seed)
    heading = chance.choice(
        ["Изъято", "Площадь отводов, га", "Foo", "Запас у арктических границ, тыс. м3", ""]
    )
    layout.rows[1].append(heading)
    for at in figure_rows:
        layout.rows[at] += [""] * (width - len(layout.rows[at])) + [chance.randint(1, 500) + 0.5]
    name = save(layout.rows, "table.xlsx")
    assert strata_of(inventory.read(name, **layout.options)) == layout.strata(), str(layout)
    unexplained = findings_of(name, layout).query("check == 'unexplained'")
    assert len(unexplained) and all(heading in text for text in unexplained["message"]), str(layout)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(20))
def test_a_total_row_is_never_counted_and_a_wrong_one_is_found(seed):
    chance = random.Random(seed)
    labels = [
        "Год",
        "Лесничество",
        "Хозяйственная часть №",
        "Целевое назначение",
        "Порода",
        "Группа возраста",
    ]
    rows = [
        [2020, "Северное", "Первая", purpose, species, group, area := chance.randint(10, 900), area * 150]
        for purpose in ("Защитные", "Эксплуатационные")
        for species in ("Сосна", "Береза")
        for group in ("средневозрастные", "спелые")
    ]
    column, word = chance.randrange(6), chance.choice(["Итого", "Всего", "ВСЕГО:", "Total"])
    total = [
        *rows[0][:column],
        word,
        *[""] * (5 - column),
        sum(row[6] for row in rows),
        sum(row[7] for row in rows),
    ]
    if column > 3:
        total[:column] = [""] * column
    place = chance.choice([0, len(rows)])
    for error in (0, 5000):
        wrong = [*total[:7], total[7] + error]
        name = save([[*labels, "Площадь, га", "Запас, м3"], *rows[:place], wrong, *rows[place:]], "table.csv")
        assert inventory.read(name, region="Perm")["area_ha"].sum() == total[6]
        findings = inventory.run_audit(name, region="Perm").query("severity != 'note'")
        assert findings[["location", "computed"]].values.tolist() == [[f"H{place + 2}", total[7]]] * bool(
            error
        )
