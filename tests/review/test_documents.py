"""The comparison, the recalculation and the explanation, as their readers get them.

A m³ holds 0.3 t C under the flat factors, and 0.24 under the low ones, so all figures here are worked by hand.
"""

import html
import re
from pathlib import Path

import numpy as np
import pytest
from builders import (
    TULA,
    cells,
    command,
    flat_factors,
    random_form,
    random_register,
    refused,
    save,
    scenario,
    text_file,
    tidy,
)
from hypothesis import given
from hypothesis import strategies as st
from pypdf import PdfReader

import inventory
from inventory.submission.precision import from_to, other_factor, percent_change


def words_of(path):
    page = re.sub(r"<style>.*?</style>|<[^>]+>", " ", Path(path).read_text(encoding="utf-8"), flags=re.DOTALL)
    return " ".join(html.unescape(page).split())


def register(*stocks_m3):
    return tidy([(2010 + at, "Perm", "A", "pine", "mature", 1000, own) for at, own in enumerate(stocks_m3)])


@given(st.lists(st.floats(-1e6, 1e6), min_size=2, max_size=7), st.integers(0, 3))
def test_steps_lead_from_one_printed_figure_to_the_other(figures, decimals):
    first, *steps, last = from_to(figures[0], figures[1:], sum(figures), decimals)
    assert round(first + sum(steps) - last, decimals) == 0
    assert np.abs(np.array(steps) - figures[1:]).max() <= 1.5 * 10**-decimals + 1e-9
    assert round(other_factor(last, 44 / 12, decimals) * 44 / 12, decimals) == last


def test_a_weaker_sink_has_a_negative_percentage():
    assert [percent_change(-200, -150), percent_change(200, 150)] == [-25, -25]
    assert np.isnan(percent_change(-200, 50))


@pytest.mark.slow
def test_a_comparison_answers_first():
    text_file("low.csv", "above_t_m3,below_t_m3,uncertainty_pct,source\n0.4,0.08,10,A test")
    sets = {"biomass": [flat_factors()["biomass"], "low.csv"], "dead_wood": "ipcc2019"}
    inventory.compare(register(100_000, 103_000), "out", formats="html,xlsx", **sets)
    answer = words_of("out/compare.html").partition("Annex")[0]
    # 3,000 m³ × 0.3 × 44/12 is 3,300 t, and with 0.24 it is 2,640. The stock falls by 103,000 × 0.06.
    assert "a removal of 2,640 t CO₂/yr" in answer and "the sink is weaker by 660 t CO₂/yr (−20.0%)" in answer
    assert "6.2 thousand t C less" in answer and "mainly from the above-ground mass" in answer
    rows = cells("out/compare.xlsx", "Totals").iter_rows(values_only=True)
    assert [row[-1] for row in rows if row[2] == "Net CO₂"] == pytest.approx([0, -20])


@pytest.mark.slow
def test_the_russian_comparison_names_tier_1_and_no_id(pdf_library):
    inventory.compare(tidy(random_register(1)), "out", lang="ru", formats="html,pdf")
    pages = [own.extract_text() for own in PdfReader("out/compare.pdf").pages]
    assert (
        "по уровню 1" in " ".join(pages[0].split()) and "Рисунок 2" in pages[0] and "Приложение" in pages[1]
    )
    assert not re.search(r"ipcc20|enko20|kov20|usoltsev|fra2015", words_of("out/compare.html"))


@pytest.mark.slow
def test_a_new_year_is_no_recalculation():
    methods = flat_factors()
    inventory.run(scenario(register(100_000, 101_000, 104_000), methods=methods), "old", formats="csv")
    inventory.run(
        scenario(register(100_000, 101_000, 103_000, 900_000), methods=methods), "new", formats="csv"
    )
    table = inventory.diff("old", "new", "out", formats="html,xlsx")
    words = words_of("out/recalculation.html")
    assert (
        "Net CO₂: recalculated for 2011; unchanged for 2010; estimated for the first time for 2012" in words
    )
    assert "the sink is weaker by 1,100 t CO₂/yr (−33.3%)" in words
    assert "register.csv, cell G4 Pine, mature, growing stock, m³ 104,000 103,000" in words
    assert {
        row[1] for row in cells("out/recalculation.xlsx", "Total").iter_rows(min_row=5, values_only=True)
    } == {2011, 2012}
    assert table.query("quantity == 'net_co2' and level == 'total'")["year"].tolist() == [2010, 2011, 2012]


@pytest.mark.slow
def test_a_revised_cell_of_a_form_is_quoted_as_it_stands():
    rows = random_form(1)
    inventory.run(save(rows, "a.xlsx"), "old", formats="csv")
    before = rows[9][15]
    rows[9][15] = round(before - 10.5, 1)
    inventory.run(save(rows, "a.xlsx"), "new", formats="csv")
    inventory.diff("old", "new", "out", formats="xlsx")
    (row,) = cells("out/recalculation.xlsx", "Revised inputs").iter_rows(min_row=5, values_only=True)
    assert row[2:] == (
        "a.xlsx, sheet “Лист1”, cell P10",
        "Spruce, overmature, growing stock, thousand m³",
        before,
        rows[9][15],
    )


@pytest.mark.slow
def test_a_change_is_explained_by_changes():
    stocks = {"pine": (9_000_000, 9_003_000), "birch": (5_000_000, 4_999_000)}
    tidy(
        [
            (2010 + at, "Perm", "A", name, "mature", 50_000, own[at])
            for name, own in stocks.items()
            for at in (0, 1)
        ]
    )
    inventory.run(scenario(methods=flat_factors()), "out", formats="csv")
    lines = command(
        "explain", "out", "--quantity", "Net CO2, t/yr", "--year", 2010, "--out", "page.html"
    ).stdout.splitlines()
    assert len(lines) <= 45 and lines[0] == "Net CO₂, 2010 = −2,200.0 t CO₂/yr (a removal)"
    screen = " ".join(" ".join(lines).split())
    assert (
        "600 t C/yr × (−44/12) = −2,200.0" in screen and "By species: Pine −3,300.0; Birch 1,100.0" in screen
    )
    assert "9,000,000 m³ (2010) → 9,003,000 m³ (2011); 0.3 t C/m³ register.csv G2; register.csv G3" in screen
    assert "register.csv G2" in words_of("page.html")
    assert inventory.explain("out", "Углерод фитомассы", 2010, region="Пермский край")[
        "value"
    ] == pytest.approx(4.2e6)


@pytest.mark.slow
def test_a_stated_figure_keeps_its_digits(real):
    inventory.run(real / "tula_register_2022.csv", "out", formats="html", **TULA)
    assert "65.45 million m³" in words_of("out/report.html")
    assert "65.45 million m³" in command("explain", "out", "--quantity", "Growing stock").stdout


@pytest.mark.slow
def test_a_recalculation_takes_the_name_on_the_cover_in_its_language():
    tidy([(2010, "Perm", "A", "pine", "mature", 10, 1000)])
    path = scenario(name="Draft", report={"name": {"en": "Kama forests", "ru": "Леса Прикамья"}})
    for folder in ("old", "new"):
        inventory.run(path, folder, formats="csv")
    inventory.diff("old", "new", "out", formats="html", lang="ru")
    words = words_of("out/recalculation.html")
    assert "Леса Прикамья" in words and "Draft" not in words


@pytest.mark.slow
def test_land_that_became_unmanaged_is_named_and_ends_at_zero():
    for folder, managed in (("old", "yes"), ("new", "no")):
        rows = [
            (year, "Perm", name, "pine", "mature", 1000, 100_000 + (year - 2010) * gain, flag)
            for year in (2010, 2011)
            for name, gain, flag in (("A", 1234, managed), ("B", 5678 + 777 * (folder == "new"), "yes"))
        ]
        inventory.run(scenario(tidy(rows, extra=["managed"]), methods=flat_factors()), folder, formats="csv")
    inventory.diff("old", "new", "out", formats="html")
    words = words_of("out/recalculation.html")
    assert "Managed forest, area, ha 1,000 0" in words
    # B's removal goes from 5,678 × 1.1 to 6,455 × 1.1 t CO₂: by 13.7%.
    assert re.search(r"Perm Krai: A −[\d,.]+ 0(\.0+)? [\d,.]+ −100\.0", words) and " 13.7 " in words


@pytest.mark.slow
def test_a_missing_figure_is_explained_by_what_its_own_region_lacks():
    tidy(
        [
            (year, region, "A", "pine", "mature", 10, 1000)
            for year in (2010, 2011)
            for region in ("Perm", "Kirov")
        ]
    )
    fires = text_file("fires.csv", "year,region,fire_ha\n2010,Perm,1")
    inventory.run(scenario(disturbances=fires), "out", formats="csv")
    said = refused(inventory.explain, "out", quantity="ch4", year=2011, region="Perm")
    assert "not estimated in 2011: Perm Krai." in said and "Kirov Oblast." not in said
