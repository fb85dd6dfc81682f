"""Small files with the headings of real forms. The right values are in tests/data/field/expected.yaml."""

import shlex

import pytest
import yaml
from builders import ROOT, value_of

import inventory

FIELD = ROOT / "tests/data/field"
CASES = yaml.safe_load((FIELD / "expected.yaml").read_text(encoding="utf-8"))


def options_of(case):
    words = shlex.split(case.get("options", ""))
    return {name[2:].replace("-", "_"): value for name, value in zip(words[::2], words[1::2], strict=True)}


def check_sums(table, all_sums):
    for sums in all_sums:
        rows = table
        for name, value in sums.get("where", {}).items():
            rows = rows[rows[name] == value]
        wanted = {name: value for name, value in sums.items() if name != "where"}
        assert {name: rows[name].sum() for name in wanted} == pytest.approx(wanted)


def worst(findings):
    return next(
        (severity for severity in ("error", "warning") if severity in set(findings["severity"])), "none"
    )


@pytest.mark.slow
@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_a_field_file_gives_its_values(case):
    path, options = FIELD / case["file"], options_of(case)
    if not case.keys() & {"sums", "results", "finding"}:
        with pytest.raises(inventory.InputError, match=case["or_refused"]):
            inventory.read(path, **options)
        return
    if "sums" in case:
        check_sums(inventory.read(path, **options), case["sums"])
    for wanted in case.get("results", []):
        found = value_of(inventory.run(path, **options), wanted["quantity"], wanted["year"])
        assert found == pytest.approx(wanted["value"])
    if "finding" in case:
        assert worst(inventory.run_audit(path, **options)) == case["finding"]
    elif "table" not in options:
        findings = inventory.run_audit(path, **options)
        assert findings.query("severity == 'error' or check == 'unexplained'")["message"].tolist() == []
