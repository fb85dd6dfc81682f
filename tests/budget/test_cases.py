"""Small registers whose right answers were worked by hand; tests/data/budget_cases.yaml shows the working."""

import pytest
from budget_runs import CASES, crt_cell, scenario_of
from builders import row_of

import inventory


@pytest.mark.slow
@pytest.mark.parametrize("case", CASES["cases"], ids=lambda case: case["name"])
def test_case(case):
    file = scenario_of(case["tables"], **case.get("scenario", {}))
    results = inventory.run(file, "out", formats="csv,xlsx,html")
    for wanted in case["expect"]:
        if "audit" in wanted:
            assert wanted["audit"] in set(inventory.run_audit(file)["severity"])
            continue
        if "quantity" in wanted:
            row = row_of(results, wanted["quantity"], wanted["year"])
            found = {
                "value": row["value"],
                "half_width": (row["upper"] - row["lower"]) / 2,
                "coverage": row["coverage"],
            }
        else:
            found = {
                "value": crt_cell(wanted["year"], wanted["sheet"], wanted["row"], wanted["column"]).value
            }
        assert "at_least" not in wanted or found["value"] >= wanted["at_least"]
        for name in found.keys() & wanted.keys():
            margin = {} if isinstance(wanted[name], str) else {"rel": 1e-3, "abs": wanted.get("within", 1e-9)}
            assert found[name] == pytest.approx(wanted[name], **margin), wanted
