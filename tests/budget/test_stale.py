"""Registers that are carried forward, worked by hand from docs/stale-registers.md. A m³ is 0.5 t C.

At ages 10, 30, 60, 90, 120 and 160 the forest holds 10, 30, 70, 100, 115 and 115 t C/ha, so in 2020 it gains
2,000 + 2,333 + 4,667 + 1,500 + 1,000 = 11,500 t C. Its overmature stands gain nothing.
"""

import re
from pathlib import Path

import pandas as pd
import pytest
import yaml
from budget_runs import HEADER, crt_cell, scenario_of
from builders import EXACT_REGISTER, refused, row_of, value_of

import inventory

STANDS = {
    "young_1": (2000, 20),
    "young_2": (2000, 60),
    "middle_aged": (4000, 140),
    "maturing": (2000, 200),
    "mature": (4000, 230),
    "overmature": (4000, 230),
}
GAIN = 11_500
STOCK_M3 = 2_960_000


def registers(felled_ha, burnt_ha=0, enterprise="A", scale=None, first_year=2020):
    """Each year takes its `felled_ha` from the overmature stands, and `burnt_ha` from the middle-aged ones."""
    rows = []
    for step in range(len(felled_ha) + 1):
        lost_ha = {"overmature": sum(felled_ha[:step]), "middle_aged": burnt_ha * step}
        for age, (area_ha, m3_ha) in STANDS.items():
            area_ha -= lost_ha.get(age, 0)
            stock_m3 = area_ha * m3_ha * (scale[step] if scale else 1)
            rows.append(f"{first_year + step},Perm,{enterprise},pine,{age},{area_ha},{stock_m3:.0f}")
    return "\n".join(rows)


def scenario(*rows, disturbances=None, transfers=None, **settings):
    tables = {"extracts": "\n".join([HEADER, *rows]), "disturbances": disturbances, "transfers": transfers}
    tables = {key: text for key, text in tables.items() if text}
    return scenario_of(tables, **settings)


def flows(results, year, **place):
    return [value_of(results, f"flows_living_{part}", year, **place) for part in ("gain", "felling", "fire")]


def report_text():
    return " ".join(re.sub(r"<[^>]+>", " ", Path("out/report.html").read_text(encoding="utf-8")).split())


def findings(file, check):
    found = inventory.run_audit(file)
    return found[found["check"] == check]


@pytest.mark.slow
def test_the_extracts_alone_give_a_net_and_the_report_says_how():
    """40 ha × 115 t C/ha are felled, and 10 ha × 70 t C/ha killed."""
    results = inventory.run(scenario(registers([40, 40, 40], burnt_ha=10)), "out", formats="html,xlsx")
    assert flows(results, 2020) == pytest.approx([GAIN, -4600, -700])
    assert value_of(results, "net_co2", 2020) == pytest.approx((GAIN - 5300) * -44 / 12)
    for words in ("The registers are stale: 100% of the stock", "may be too low", "2020 or earlier"):
        assert words in report_text()
    assert crt_cell(2020, "Table4.A", "4.A.1.", "P").value == pytest.approx(6.2)


def test_losses_from_the_register_have_an_error_of_30_percent():
    results = inventory.run(scenario(registers([40, 40, 40]), uncertainty=EXACT_REGISTER))
    felling = row_of(results, "flows_living_felling", 2020)
    assert felling["upper"] - felling["value"] == pytest.approx(4600 * (0.3**2 + 0.1**2) ** 0.5)


def test_registers_with_no_ages_still_show_their_losses():
    rows = registers([40, 40, 40]).splitlines()[:-6]
    file = scenario(
        *rows, f"2023,Perm,A,pine,no_age,17880,{STOCK_M3 - 120 * 230}", disturbances=surveys(*[2005] * 4)
    )
    assert value_of(inventory.run(file), "flows_living_net", 2022) == pytest.approx(GAIN - 4600)


@pytest.mark.parametrize(
    "years", [(2005, 2005, 2021, 2021, 2021, 2021), (2005, 2005, 2005, 2022, 2023, 2023)]
)
def test_a_jump_is_a_survey_whatever_the_survey_years_say(years):
    """The field work is dated before its figures come, or the survey is entered over two years."""
    scale = [1, 1, 1, 1.05, 1.1, 1.1]
    results = inventory.run(scenario(registers([40] * 5, scale=scale), disturbances=surveys(*years)))
    assert value_of(results, "flows_living_net", 2023) == pytest.approx((GAIN - 4600) * 1.05, rel=0.05)


def test_borrowed_losses_are_for_the_land_that_is_left():
    """Half of every stratum leaves in 2022."""
    rows = registers([40, 40, 0]).splitlines()
    halved = [
        ",".join([*row.split(",")[:5], *(str(float(n) / 2) for n in row.split(",")[5:])]) for row in rows[-6:]
    ]
    transfers = f"year,region,enterprise,from,to,area_ha,stock_m3\n2022,Perm,A,4.A.1,outside,8960,{(STOCK_M3 - 18_400) / 2}"
    results = inventory.run(scenario(*rows[:-6], *halved, transfers=transfers))
    assert value_of(results, "flows_living_felling", 2023) == pytest.approx(-(4600 + 4600 + 0) / 3 / 2)


def test_borrowed_losses_take_their_own_years_managed_share():
    share = {"Perm": {2022: 1, 2023: 0.5}}
    results = inventory.run(scenario(registers([0, 0, 0], burnt_ha=10), managed_share=share))
    assert value_of(results, "flows_living_fire", 2023) == pytest.approx(-700)
    gain = value_of(results, "flows_living_gain", 2023)
    assert value_of(results, "net_co2", 2023) == pytest.approx((gain - 700) / 2 * -44 / 12)


def test_a_class_of_land_that_no_carried_year_has_borrows_the_others_losses_per_hectare():
    rows = [f"{row},yes" for row in registers([0, 0, 0], burnt_ha=10).splitlines()]
    rows[-1:] = ["2023,Perm,A,pine,overmature,3000,690000,yes", "2023,Perm,A,pine,overmature,1000,230000,no"]
    results = inventory.run(scenario_of({"extracts": "\n".join([f"{HEADER},managed", *rows])}))
    assert value_of(results, "flows_living_fire", 2023) == pytest.approx(-700, rel=0.005)


def test_a_stated_fire_is_not_taken_from_the_register_again_in_the_other_years_of_its_interval():
    rows = [row for row in registers([0] * 5, burnt_ha=100).splitlines() if row[:4] not in ("2021", "2022")]
    results = inventory.run(scenario(*rows, disturbances="year,region,fire_killed_ha\n2021,Perm,100"))
    losses = [value_of(results, "flows_living_fire", year) for year in (2020, 2021, 2022)]
    assert sum(losses) == pytest.approx(-300 * 70) and losses[0] == losses[2]


def test_a_spliced_step_in_a_stale_series_leaves_no_trace():
    dated = [{"year": 2021, "multiplier": 1.2}, {"year": 2022, "multiplier": 1}]
    rows = registers([40] * 4, scale=[1, 1, 1.2, 1.2, 1.2])
    results = inventory.run(scenario(rows, disturbances=surveys(*[2005] * 5), corrections={"stock": dated}))
    nets = [value_of(results, "flows_living_net", year) for year in range(2020, 2025)]
    assert nets == pytest.approx([(GAIN - 4600) * 1.2] * 5)


def test_a_rising_multiplier_is_no_step():
    dated = [{"year": 2020, "multiplier": 1}, {"year": 2023, "multiplier": 1.3}]
    assert findings(scenario(registers([40] * 3), corrections={"stock": dated}), "step").empty


def test_a_survey_and_the_last_year_take_the_mean_of_the_carried_years():
    results = inventory.run(scenario(registers([20, 40, 500, 90], scale=[1, 1, 1, 1.1, 1.1])))
    mean_ha = (20 + 40 + 90 * 1.1) / 3
    for year, status in ((2022, "interpolated"), (2024, "extrapolated")):
        felling = row_of(results, "flows_living_felling", year)
        assert (felling["value"], felling["status"]) == (pytest.approx(-mean_ha * 115), status)


def test_only_the_nearest_ten_carried_years_are_borrowed():
    results = inventory.run(scenario(registers([900, *[10] * 10])))
    assert value_of(results, "flows_living_felling", 2031) == pytest.approx(-1150)


@pytest.mark.parametrize("growth", [1.004, 1.012])
def test_a_measured_enterprise_in_a_stale_series_keeps_its_measured_net(growth):
    """It grows by less than the 0.78% that is expected, or by more."""
    measured = registers([0, 0, 0], enterprise="B", scale=[growth**step for step in range(4)])
    results = inventory.run(scenario(registers([40, 40, 40]), measured))
    gain, felling, fire = flows(results, 2020, level="enterprise", enterprise="B")
    change = STOCK_M3 * (growth - 1) * 0.5
    assert (gain, felling, fire) == pytest.approx((max(GAIN, change), min(change - GAIN, 0), 0))


def test_a_table_wins_where_it_has_a_figure_and_the_audit_sets_the_two_side_by_side():
    table = "year,region,clearcut_ha,fire_killed_ha\n2020,Perm,60,0"
    file = scenario(registers([40, 40, 40]), disturbances=table)
    results = inventory.run(file)
    assert [value_of(results, "flows_living_felling", year) for year in (2020, 2021)] == pytest.approx(
        [-6900, -4600]
    )
    assert findings(file, "losses")[["stated", "computed"]].to_numpy().tolist() == [[60, 40], [0, 0]]


def test_mature_stands_that_a_table_says_were_killed_are_not_felled_too():
    """The table's 10 ha hold 822 t C at the mean. The register shows them only among its mature stands, which have
    62% of the stock."""
    table = "year,region,fire_killed_ha\n" + "\n".join(f"{year},Perm,10" for year in range(2020, 2024))
    killed = 10 * STOCK_M3 / 18_000 * 0.5
    found = flows(inventory.run(scenario(registers([40, 40, 40]), disturbances=table)), 2020)
    assert found == pytest.approx([GAIN, -4600 + killed * 1840 / 2960, -killed])


def test_under_a_managed_share_the_registers_felling_is_all_managed():
    results = inventory.run(scenario(registers([40, 40, 40], burnt_ha=10), managed_share={"Perm": 0.5}))
    assert value_of(results, "net_co2", 2020) == pytest.approx(((GAIN - 700) / 2 - 4600) * -44 / 12)


@pytest.mark.parametrize("method", ["propagation", "monte_carlo"])
def test_stock_change_can_be_chosen_and_its_interval_reaches_the_missed_growth(method, caplog):
    settings = {"methods": {"budget": "stock_change"}, "uncertainty": {"method": method}}
    change = row_of(inventory.run(scenario(registers([40, 40, 40]), **settings)), "stock_change_living", 2020)
    assert change["value"] == pytest.approx(-4600)
    assert change["upper"] - change["value"] == pytest.approx(1.2 * GAIN, rel=0.06)
    # With 3% of the stock in each register, it would be 63,000.
    assert change["value"] - change["lower"] < 1100
    assert "although the registers are stale" in caplog.text


def test_the_interval_of_a_survey_reaches_down_past_its_jump():
    file = scenario(registers([40, 40, 40, 40], scale=[1, 1, 1, 1.15, 1.15]))
    change = row_of(inventory.run(file), "stock_change_living", 2022)
    assert change["value"] > 200_000 and change["lower"] < GAIN - 4600


def test_a_short_series_is_warned_of_and_keeps_stock_change(caplog):
    results = inventory.run(scenario(registers([40, 40])))
    assert value_of(results, "net_co2", 2020) == pytest.approx(4600 * 44 / 12)
    assert "may be stale" in caplog.text


def test_a_series_that_has_gone_stale_of_late_is_warned_of(caplog):
    scale = [1.005 ** min(step, 9) for step in range(13)]
    change = row_of(inventory.run(scenario(registers([0] * 9 + [40] * 3, scale=scale))), "net_co2", 2031)
    assert change["value"] > 0 > change["lower"] and "The latest registers are stale" in caplog.text


def surveys(*years):
    return "year,region,enterprise,survey_year\n" + "\n".join(
        f"{2020 + step},Perm,A,{year}" for step, year in enumerate(years)
    )


@pytest.mark.parametrize(
    ("years", "growth", "share"),
    [
        ((2005, 2005, 2005, 2005), 1.002, 1),  # a quarter of the expected growth
        ((2005, 2005, 2005, 2005), 1.006, 0),  # aged by a model
        ((2020, 2021, 2022, 2023), 1, 0),
    ],
)
def test_stated_survey_years_decide(years, growth, share):
    file = scenario(
        registers([0, 0, 0], scale=[growth**step for step in range(4)]), disturbances=surveys(*years)
    )
    enterprise = findings(file, "carried").query("enterprise == 'A'")
    assert enterprise[["stated", "computed"]].to_numpy().tolist() == [[years[-1], share]]


def test_a_register_with_no_ages_keeps_stock_change_and_says_that_it_is_stale(caplog):
    rows = [f"{2020 + step},Perm,A,pine,no_age,{1000 - step},{100_000 - 100 * step}" for step in range(4)]
    change = row_of(
        inventory.run(scenario(*rows, disturbances=surveys(*[2005] * 4))), "stock_change_living", 2020
    )
    assert change["upper"] - change["value"] == pytest.approx(1.2 * 0.03 * 50_000, rel=0.01)
    assert "it needs the age groups" in caplog.text


STEPPED = [1, 1.005, 1.005**2 * 1.2, 1.005**3 * 1.2]


def test_a_step_is_an_error_and_the_proposed_setting_removes_it(caplog):
    file = scenario(registers([0, 0, 0], scale=STEPPED))
    (step,) = findings(file, "step").itertuples()
    assert (step.severity, step.year, step.proposed) == ("error", 2022, 1.2)
    inventory.run(file)
    assert "steps up by 21%" in caplog.text

    setting = yaml.safe_load(step.message.partition("In the scenario: ")[2])
    file = scenario(registers([0, 0, 0], scale=STEPPED), **setting)
    results = inventory.run(file, "out", formats="html")
    assert value_of(results, "stock_change_living", 2021) == pytest.approx(
        STOCK_M3 * 1.2 * 1.005 * 0.005 * 0.5, rel=1e-3
    )
    assert findings(file, "step").empty
    assert (
        "2021 2,974.8 1.2000 3,569.8" in report_text()
        and "A constant multiplier only scales it" in report_text()
    )


def test_land_that_joins_and_a_survey_after_carried_years_are_no_steps():
    joined = "2021,Perm,A,spruce,mature,9000,1400000"
    assert findings(scenario(registers([0], scale=[1, 1.005]), joined), "step").empty
    assert findings(scenario(registers([40, 40, 40], scale=[1, 1, 1, 1.15])), "step").empty


def test_a_recent_survey_cannot_explain_a_step():
    file = scenario(
        registers([40, 40, 40], scale=[1, 1, 1, 1.15]), disturbances=surveys(2019, 2019, 2019, 2023)
    )
    assert len(findings(file, "step")) == 1


def test_a_dated_multiplier_is_interpolated_and_under_flows_only_scales():
    dated = [{"year": 2021, "multiplier": 1}, {"year": 2023, "multiplier": 1.4}]
    results = inventory.run(scenario(registers([40] * 4), corrections={"stock": dated}))
    nets = [value_of(results, "flows_living_net", year) for year in range(2020, 2025)]
    assert nets == pytest.approx([(GAIN - 4600) * multiplier for multiplier in (1, 1, 1.2, 1.4, 1.4)])


@pytest.mark.parametrize(
    ("dated", "words"),
    [
        ([{"region": "Komi", "year": 2020, "multiplier": 2}], "Komi"),
        ([{"year": 2020, "multiplier": 2}, {"year": 2020, "multiplier": 3}], "two multipliers for 2020"),
        ([{"year": 2020}], "multiplier"),
    ],
)
def test_multipliers_that_cannot_be_applied_are_refused(dated, words):
    assert words in refused(inventory.run, scenario(registers([40]), corrections={"stock": dated}))


@pytest.mark.slow
def test_the_mean_of_five_measured_years_has_a_fifth_of_the_yearly_error():
    """Only the first and the last register count: 3% × √2 ÷ 5 of the stock. The factor's 10% of the mean is small."""
    scale = [1 + 0.002 * step for step in range(8)]
    inventory.run(scenario(registers([0] * 7, scale=scale)), "out", formats="html,xlsx")
    mean = pd.read_excel("out/inventory.xlsx", "Five-year mean", header=3, engine="calamine").iloc[0].tolist()
    stock_t_co2 = STOCK_M3 * 0.5 * 44 / 12
    assert mean[1:3] == ["2022–2026", pytest.approx(-0.002 * stock_t_co2)]
    assert mean[4] - mean[2] == pytest.approx(0.03 * 2**0.5 / 5 * stock_t_co2 * 1.009, rel=0.01)
    assert "The mean over the last five years (2022–2026) is a removal of" in report_text()


def with_land(rows, from_year, area_ha, enterprise="A", species="pine"):
    """The rows of `registers`, with this area of each age group added from a year on, at its own m³/ha."""
    changed = []
    for row in rows.splitlines():
        year, region, name, kind, age, area, stock = row.split(",")
        added_ha = area_ha.get(age, 0) if int(year) >= from_year and name == enterprise else 0
        if species == kind:
            area, stock = float(area) + added_ha, float(stock) + added_ha * STANDS[age][1]
        elif added_ha:
            changed.append(f"{year},{region},{name},{species},{age},{added_ha},{added_ha * STANDS[age][1]}")
        changed.append(f"{year},{region},{name},{kind},{age},{area},{stock}")
    return "\n".join(changed)


@pytest.mark.parametrize("share", [0.005, 0.09])
def test_land_that_passes_unstated_between_carried_enterprises_makes_no_carbon(share, caplog):
    """Each fells 10 ha × 115 t C/ha, before the move, in its year and after."""
    moved_ha = {age: area_ha * share for age, (area_ha, _) in STANDS.items()}
    giver = with_land(registers([10] * 4), 2022, {age: -area_ha for age, area_ha in moved_ha.items()})
    taker = with_land(registers([10] * 4, enterprise="B"), 2022, moved_ha, "B")
    results = inventory.run(scenario(giver, taker))
    for year in range(2020, 2025):
        assert flows(results, year) == pytest.approx([2 * GAIN, -2300, 0], abs=1)
    assert "passed between enterprises, in 2021" in caplog.text


def test_stands_that_change_their_species_leave_the_year_carried():
    """100 ha of middle-aged pine are called spruce from 2022. The felling stays 40 ha × 115 t C/ha."""
    rows = with_land(registers([40] * 4), 2022, {"middle_aged": -100})
    rows = with_land(rows, 2022, {"middle_aged": 100}, species="spruce")
    assert flows(inventory.run(scenario(rows)), 2021) == pytest.approx([GAIN, -4600, 0], abs=1)


@pytest.mark.parametrize("step", [0.9, 1.025])
def test_a_spliced_step_of_any_size_and_sign_is_no_loss_and_no_growth(step):
    multipliers = [{"year": 2021, "multiplier": step}, {"year": 2022, "multiplier": 1}]
    rows = registers([40] * 4, scale=[1, 1, step, step, step])
    results = inventory.run(scenario(rows, corrections={"stock": multipliers}))
    for year in range(2020, 2025):
        assert flows(results, year) == pytest.approx([GAIN * step, -4600 * step, 0], abs=1)


def test_a_splice_may_be_dated_between_two_registers():
    rows = registers([40] * 8, scale=[1, 1, 1, *[1.2] * 6]).splitlines()
    rows = [row for row in rows if not 2022 < int(row[:4]) < 2027]
    multipliers = [{"year": 2024, "multiplier": 1.2}, {"year": 2025, "multiplier": 1}]
    results = inventory.run(scenario(*rows, corrections={"stock": multipliers}))
    for year in range(2020, 2029):
        assert flows(results, year) == pytest.approx([GAIN * 1.2, -4600 * 1.2, 0], abs=1)


def test_a_sharp_fall_of_a_carried_area_is_warned_of(caplog):
    inventory.run(scenario(registers([40, 40, 400, 40])))
    assert "The stocked area falls sharply in 2022:" in caplog.text


def test_a_stale_region_in_a_measured_country_is_named(caplog):
    measured = [
        registers([0] * 3, enterprise=name, scale=[1, 1.01, 1.02, 1.03]).replace("Perm", "Kirov")
        for name in "BCD"
    ]
    inventory.run(scenario(registers([40] * 3), *measured))
    assert "The registers of Perm Krai are stale" in caplog.text


@pytest.mark.parametrize("missing_years", [(), (2022,)])
def test_a_stated_fire_is_no_felling_of_its_own_interval_nor_of_a_year_that_borrows(missing_years):
    """3% of every age group burns in 2021, and 40 ha × 115 t C/ha are felled in every year."""
    rows = with_land(
        registers([40] * 4), 2022, {age: -0.03 * area_ha for age, (area_ha, _) in STANDS.items()}
    )
    rows = [row for row in rows.splitlines() if int(row[:4]) not in missing_years]
    fires = "\n".join(f"{year},Perm,{540 if year == 2021 else 0}" for year in range(2020, 2025))
    results = inventory.run(scenario(*rows, disturbances=f"year,region,fire_killed_ha\n{fires}"))
    assert [flows(results, year)[1] for year in range(2020, 2025)] == pytest.approx([-4600] * 5, rel=0.15)


def test_a_fire_in_a_year_that_borrows_leaves_its_felling():
    fires = "\n".join(f"{year},Perm,{540 if year == 2023 else 0}" for year in range(2020, 2024))
    results = inventory.run(
        scenario(registers([40] * 3), disturbances=f"year,region,fire_killed_ha\n{fires}")
    )
    assert flows(results, 2023)[1] == pytest.approx(-4600)
