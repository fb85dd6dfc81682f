"""Against a synthetic forest whose true flux is known. The limits are those of docs/validation.md."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from simulated_forest import write_case
from validate_simulated import run_case, score

import inventory

pytestmark = pytest.mark.slow
SMALL = {"enterprises": 8, "stands": 1000, "seed": 7}


@pytest.mark.parametrize("forest", ["steady", "disturbed", "mixed"])
def test_a_live_register_gives_the_truth(forest):
    truth = write_case("case", forest=forest, register="live", **SMALL)
    results = run_case(Path("case"), with_tables=True)
    assert score(results, truth).error.max() < (0.02 if forest == "mixed" else 1e-4)


@pytest.mark.parametrize(
    ("forest", "register", "states_surveys"),
    [("steady", "frozen", True), ("ageing", "backlog", False), ("mixed", "frozen", False)],
)
def test_a_stale_register_gives_nearly_the_truth_and_an_honest_interval(forest, register, states_surveys):
    truth = write_case("case", forest=forest, register=register, states_surveys=states_surveys, **SMALL)
    for with_tables in (True, False):
        found = score(run_case(Path("case"), with_tables), truth)
        assert np.median(found.error) < 0.1 and found.error.max() < 0.35
        assert found.holds_truth.mean() >= 0.9 and np.median(found.half_width) < 0.5
    by_stock_change = score(run_case(Path("case"), False, "stock_change"), truth)
    assert np.median(by_stock_change.error) > 0.5 and by_stock_change.holds_truth.mean() >= 0.9
    assert "step" not in set(inventory.run_audit("case/run.yaml")["check"])


@pytest.mark.parametrize("forest", ["steady", "disturbed"])
def test_a_large_live_enterprise_is_not_stale_however_rare_its_registers(forest):
    write_case("case", forest=forest, register="live", enterprises=1, stands=30_000)
    extracts = pd.read_csv("case/extracts.csv")
    for step in (1, 3, 5, 8):
        extracts[extracts["year"] % step == 2000 % step].to_csv("rare.csv", index=False)
        assert "carried" not in set(inventory.run_audit("rare.csv")["check"]), step
