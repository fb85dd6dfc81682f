"""A change from the page touches nothing else in a scenario."""

import re
from pathlib import Path

import pytest
from builders import ROOT, refused
from hypothesis import given
from hypothesis import strategies as st

from inventory.app.scenario_text import ScenarioText
from inventory.register.scenario_file import load_scenario

BY_HAND = """# Кадастр: a comment with a colon
extracts:
- a.csv   # the first
# - b.csv
managed_share: {Perm: 0,8}    # a decimal comma
methods:
    biomass: ipcc2006   # for now
    # budget: flows
uncertainty: {stock_pct: {yearly: 2,5}}
submission:
  keys: {controlled_burning: NO}
  documentation: |
    Text # that is no comment
report:
  signatories:
    - post: Compiler  # who signs
      name: N. N.
series:   # not yet
accept: []
"""
TEXTS = [
    BY_HAND,
    *(
        (ROOT / own).read_text(encoding="utf-8")
        for own in ("templates/scenario.ru.yaml", "scenarios/synthetic/scenario.yaml")
    ),
]
AWKWARD = st.sampled_from(["NO", "a: b", "#1", "x, y", "«Лес»", "'q'", "null", "[", "007", "a # b"])
CHANGES = st.one_of(
    st.tuples(
        st.sampled_from(
            [
                "name",
                "submission.party",
                "submission.documentation",
                "report.approval.post",
                "aliases.enterprises.А",
            ]
        ),
        AWKWARD | st.none(),
    ),
    st.tuples(
        st.sampled_from(["uncertainty.stock_pct.yearly", "uncertainty.area_pct.shared"]),
        st.integers(0, 9) | st.none(),
    ),
    st.tuples(st.sampled_from(["methods.budget"]), st.sampled_from(["flows", None])),
    st.tuples(st.just("series.first_year"), st.sampled_from([1990, None])),
    st.tuples(st.just("report.signatories"), st.sampled_from([[{"post": "A"}], None])),
    st.tuples(st.just("accept"), AWKWARD),
    st.tuples(st.just("undo"), st.none()),
)


def comments(text):
    return set(re.findall(r"(?m)(?:^| )(# [^#\n]*)$", text)) - {"# that is no comment"}


@pytest.mark.slow
@pytest.mark.parametrize("text", TEXTS, ids=["by hand", "starter", "example"])
@given(st.lists(CHANGES, min_size=3, max_size=8))
def test_no_key_and_no_comment_is_lost(text, changes):
    path = Path("scenario.yaml")
    path.write_text(text, encoding="utf-8")
    before, reasons = load_scenario(path), []
    for key, value in changes:
        scenario = ScenarioText(path)
        if key == "accept":
            scenario.append([key], {"check": "cell", "reason": value})
            reasons.append(value)
        elif key == "undo" and reasons:
            scenario.remove(["accept"], 0)
            reasons.pop(0)
        elif key != "undo":
            scenario.set(key.split("."), value)
            assert isinstance(value, list) or scenario.get(tuple(key.split("."))) == (
                None if value is None else str(value)
            )
        scenario.save()
    after = load_scenario(path)
    assert [own.reason for own in after.accept] == reasons
    assert (after.extracts, after.managed_share, after.methods.biomass, after.submission.keys) == (
        before.extracts, before.managed_share, before.methods.biomass, before.submission.keys,
    )  # fmt: skip
    assert all(own in path.read_text(encoding="utf-8") for own in comments(text))


def test_a_change_is_one_line_of_the_text():
    Path("s.yaml").write_bytes(BY_HAND.replace("\n", "\r\n").encode("cp1251"))
    scenario = ScenarioText(Path("s.yaml"))
    scenario.set(["methods", "biomass"], "usoltsev")
    scenario.append(["extracts"], "c.csv")
    scenario.save()
    expected = BY_HAND.replace("ipcc2006", "usoltsev").replace("# the first\n", "# the first\n- c.csv\n")
    assert Path("s.yaml").read_bytes() == expected.replace("\n", "\r\n").encode()


def test_a_change_under_an_alias_is_refused():
    Path("s.yaml").write_text(
        "extracts: [a.csv]\nuncertainty:\n  stock_pct: &both {yearly: 1}\n  area_pct: *both\n"
    )
    assert "text editor" in refused(
        ScenarioText(Path("s.yaml")).set, ["uncertainty", "area_pct", "yearly"], 2
    )
