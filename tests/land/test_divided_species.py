"""A species that one register names whole and the other divides is compared whole.

Expected values are worked by hand from CARBON_T_M3, or are zero by the rule of docs/land.md that a changed
assumption is no flux.
"""

import pytest
from budget_runs import run
from builders import value_of

CARBON_T_M3 = {
    "oak_high": 0.4,
    "oak_coppice": 0.5,
    "maple": 0.45,
    "other_hard_broadleaves": 0.35,
    "birch": 0.3,
    "stone_birch": 0.6,
    "grey_alder": 0.2,
    "black_alder": 0.3,
    "linden": 0.4,
    "other_soft_broadleaves": 0.25,
}
BIOMASS = "species,above_t_m3,below_t_m3,carbon_fraction,uncertainty_pct,source\n" + "\n".join(
    f"{species},{1.5 * carbon},{0.5 * carbon},0.5,10,A test" for species, carbon in CARBON_T_M3.items()
)
# The name of the whole, its two parts, and the t C/m³ at which the whole is read.
DIVISIONS = [
    ("Дуб", "Дуб высокоствольный", "Дуб низкоствольный", 0.4),
    ("birch", "birch", "stone_birch", 0.3),
    ("alder", "grey_alder", "black_alder", 0.25),
]


def register(year, stands, enterprise="A"):
    """`stands` gives each species' ha and m³, all mature."""
    return "".join(f"{year},Tula,{enterprise},{name},mature,{ha},{m3}\n" for name, (ha, m3) in stands.items())


def results_of(rows):
    return run(rows, tables={"biomass": BIOMASS})


def change_t(opening, closing):
    return value_of(
        results_of(register(2020, opening) + register(2021, closing)), "stock_change_living", 2020
    )


@pytest.mark.parametrize(("whole", "first", "second", "carbon_t_m3"), DIVISIONS)
def test_growth_across_a_division_takes_the_factor_of_the_whole(whole, first, second, carbon_t_m3):
    """The species gains 3,000 m³ in one direction, and loses them in the other."""
    undivided = {whole: (1000, 200_000)}
    divided = {first: (600, 122_000), second: (400, 81_000)}
    assert change_t(undivided, divided) == pytest.approx(3000 * carbon_t_m3)
    assert change_t(divided, undivided) == pytest.approx(-3000 * carbon_t_m3)


@pytest.mark.parametrize(
    "methods",
    [
        {"biomass": "schepaschenko2018", "dead_wood": "shvidenko2023"},
        {"biomass": "zamolodchikov2003", "dead_wood": "zamolodchikov2009_cohort"},
        {"biomass": "ipcc2006", "dead_wood": "zamolodchikov2009"},
    ],
    ids=lambda methods: methods["biomass"],
)
def test_a_mere_division_is_no_flux_under_published_factors(methods):
    undivided, divided = {}, {}
    for whole, first, second, _ in DIVISIONS:
        undivided[whole] = (10_000, 2_000_000)
        divided |= {first: (6000, 1_500_000), second: (4000, 500_000)}
    rows = register(2020, undivided) + register(2021, divided)
    assert value_of(run(rows, methods=methods), "net_co2", 2020) == pytest.approx(0, abs=1e-6)


def test_a_division_that_states_each_parts_felling_age_is_no_flux():
    rows = """2020,Tula,A,oak,mature,1000,200000,120
        2021,Tula,A,oak_high,mature,600,120000,120
        2021,Tula,A,oak_coppice,mature,400,80000,60"""
    results = run(rows, "felling_age", methods={"biomass": "schepaschenko2018", "dead_wood": "shvidenko2023"})
    assert value_of(results, "net_co2", 2020) == pytest.approx(0, abs=1e-6)


def test_stocks_keep_their_own_factors_and_only_the_interval_of_the_division_is_merged():
    results = results_of(
        register(2020, {"oak": (1000, 200_000)})
        + register(2021, {"oak_high": (600, 120_000), "oak_coppice": (400, 80_000)})
        + register(2022, {"oak_high": (600, 120_000), "oak_coppice": (400, 81_000)})
    )
    stock_t = value_of(results, "carbon_above", 2021) + value_of(results, "carbon_below", 2021)
    assert stock_t == pytest.approx(120_000 * 0.4 + 80_000 * 0.5)
    assert value_of(results, "stock_change_living", 2020) == pytest.approx(0, abs=1e-6)
    assert value_of(results, "stock_change_living", 2021) == pytest.approx(1000 * 0.5)


def test_oak_that_turns_out_to_be_all_coppice_has_only_grown():
    assert change_t({"oak": (1000, 200_000)}, {"oak_coppice": (1000, 201_000)}) == pytest.approx(1000 * 0.4)


@pytest.mark.parametrize(
    ("first", "second"),
    [("oak_high", "oak_coppice"), ("birch", "stone_birch"), ("grey_alder", "black_alder")],
)
def test_where_both_registers_divide_a_species_each_part_keeps_its_factor(first, second):
    """300 ha with 60,000 m³ really pass from the second part to the first."""
    opening = {first: (600, 120_000), second: (400, 80_000)}
    closing = {first: (900, 180_000), second: (100, 20_000)}
    assert change_t(opening, closing) == pytest.approx(60_000 * (CARBON_T_M3[first] - CARBON_T_M3[second]))


def test_a_part_that_is_all_felled_is_lost_at_its_own_factor():
    """The high forest gains no area, so the coppice is not inside it."""
    opening = {"oak_high": (600, 120_000), "oak_coppice": (40, 8000)}
    assert change_t(opening, {"oak_high": (600, 121_000)}) == pytest.approx(1000 * 0.4 - 8000 * 0.5)


def test_another_enterprises_division_changes_nothing():
    rows = register(2020, {"oak": (1000, 200_000)})
    rows += register(2021, {"oak_high": (600, 120_000), "oak_coppice": (400, 80_000)})
    rows += register(2020, {"oak_high": (600, 120_000), "oak_coppice": (400, 80_000)}, "B")
    rows += register(2021, {"oak_high": (600, 120_000), "oak_coppice": (400, 82_000)}, "B")
    assert value_of(results_of(rows), "stock_change_living", 2020) == pytest.approx(2000 * 0.5)


def test_alder_is_compared_whole_beside_a_species_that_is_really_new():
    """Only the linden's 5,000 m³ are a gain."""
    closing = {"grey_alder": (60, 12_000), "black_alder": (40, 8000), "linden": (500, 5000)}
    assert change_t({"alder": (100, 20_000)}, closing) == pytest.approx(5000 * 0.4)


def test_a_form_may_divide_oak_and_name_one_of_the_others_at_once():
    opening = {"oak": (1000, 200_000), "other_hard_broadleaves": (100, 10_000)}
    closing = {"oak_high": (600, 120_000), "oak_coppice": (400, 80_000), "maple": (100, 10_000)}
    assert change_t(opening, closing) == pytest.approx(0, abs=1e-6)


def test_stone_birch_goes_where_the_areas_fit_better():
    """It comes out of the other hard broadleaves, while 60 ha of birch with 6,000 m³ are felled."""
    opening = {"birch": (1000, 100_000), "other_hard_broadleaves": (100, 10_000)}
    closing = {"birch": (940, 94_000), "stone_birch": (100, 10_000)}
    assert change_t(opening, closing) == pytest.approx(-6000 * 0.3)


def test_coppice_follows_oak_that_is_itself_among_the_others():
    closing = {"oak_coppice": (400, 80_000), "other_hard_broadleaves": (600, 121_000)}
    assert change_t({"oak": (1000, 200_000)}, closing) == pytest.approx(1000 * 0.35)
