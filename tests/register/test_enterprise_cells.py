"""What the cell of an enterprise may hold beside its name. The totals are added by hand."""

import pytest
from builders import tidy

import inventory


def stands(enterprise, *areas_ha):
    ages = ("young", "middle_aged", "mature")
    return [
        (2020, "Perm", enterprise, "pine", age, area, 90 * area)
        for age, area in zip(ages, areas_ha, strict=False)
    ]


def errors(*files):
    return inventory.run_audit(list(files)).query("severity == 'error'")["check"].tolist()


def test_a_cell_may_name_an_enterprise_and_its_local_forestry():
    parts = [f"Веслянское лесничество, {name} участковое лесничество" for name in ("Чёрное", "Серебрянское")]
    file = tidy([*stands(parts[0], 100, 200), *stands(parts[1], 30, 40), *stands("Гайнское", 700, 50)])
    areas_ha = inventory.read(file).groupby("enterprise")["area_ha"].sum().to_dict()
    assert areas_ha == {"Веслянское лесничество": 370, "Гайнское": 750}


@pytest.mark.parametrize("name", ["Веслянское*", "Веслянское 1)", "Веслянское¹"])
def test_a_footnote_mark_makes_no_other_enterprise(name):
    files = tidy(stands("Веслянское", 100, 200), "a.csv"), tidy(stands(name, 101, 203), "b.csv")
    assert errors(*files) == ["duplicate"]


def test_a_name_with_a_bracket_may_be_a_part_of_the_one_without():
    files = (
        tidy(stands("Веслянское", 100, 200), "a.csv"),
        tidy(stands("Веслянское (аренда)", 40, 70), "b.csv"),
    )
    assert errors(*files) == ["duplicate"]
