"""Small files with the headings of real forms. The right values are in tests/data/field/expected.yaml."""

import shlex

import pytest
import yaml
from builders import ROOT

import inventory

FIELD = ROOT / "tests/data/field"
CASES = yaml.safe_load((FIELD / "expected.yaml").read_text(encoding="utf-8"))


def options_of(case):
    words = shlex.split(case.get("options", ""))
    return {name[2:].replace("-", "_"): value for name, value in zip(words[::2], words[1::2], strict=True)}


@pytest.mark.slow
@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_a_field_file_gives_its_values(case):
    path, options = FIELD / case["file"], options_of(case)
    if "sums" not in case:
        with pytest.raises(inventory.InputError, match=case["or_refused"]):
            inventory.read(path, **options)
        return
    table = inventory.read(path, **options)
    for sums in case["sums"]:
        rows = table
        for name, value in sums.get("where", {}).items():
            rows = rows[rows[name] == value]
        wanted = {name: value for name, value in sums.items() if name != "where"}
        assert {name: rows[name].sum() for name in wanted} == pytest.approx(wanted)
    if "table" not in options:
        findings = inventory.run_audit(path, **options)
        assert findings.query("severity == 'error' or check == 'unexplained'")["message"].tolist() == []
