"""With SOURCE_DATE_EPOCH set, the same inputs give the same bytes (docs/outputs.md)."""

import datetime
import os

import openpyxl
import pytest
from builders import ROOT, command, random_form, save

import inventory


@pytest.mark.slow
def test_a_run_does_not_depend_on_the_order_of_sets(tmp_path):
    manifests = []
    for seed in "123":
        # A shared cache would hand the first run's order on.
        own = {"PYTHONHASHSEED": seed, "INVENTORY_CACHE": str(tmp_path / f"cache{seed}")}
        arguments = [ROOT / "scenarios/synthetic/scenario.yaml", "--out", seed, "--format", "csv"]
        command("run", *arguments, env=os.environ | own | {"SOURCE_DATE_EPOCH": "1700000000"})
        manifests.append((tmp_path / seed / "manifest.json").read_bytes())
    assert len(set(manifests)) == 1


@pytest.mark.slow
def test_a_marked_copy_carries_the_fixed_time(tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    rows = random_form(1)
    rows[8][4] += 500
    inventory.run_audit(save(rows, "form.xlsx"), "audit")
    (copy,) = tmp_path.glob("audit/regions/*/form.xlsx")
    assert openpyxl.load_workbook(copy).properties.modified == datetime.datetime(2023, 11, 14, 22, 13, 20)
