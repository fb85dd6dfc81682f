"""Notes that need no action are counted. The expected counts are those of the lines and files that each test adds."""

import json
from pathlib import Path

import openpyxl
import pytest
from app.pages import Visitor, words
from builders import command, random_form, save, scenario, text_file, tidy

import inventory
from inventory.audit.findings import Finding
from inventory.audit.routine import _OF_READER, Routine
from inventory.commands.audit import audit_files
from inventory.messages import Translator, catalogue, message
from inventory.submission.review.findings import findings_lines, findings_tables

SIGNATURE = "Исполнитель Иванова"
COUNTED = "Notes that need no action are only counted: 2 lines without figures."


def signed_forms():
    """Two forms with a line of text in each, and one wrong cell."""
    Path("forms").mkdir()
    for seed, name in enumerate(("Веслянское", "Гайнское")):
        rows = random_form(seed, (f"Пермский край, {name} лесничество", "По состоянию на 1 января 2018 года"))
        if seed:
            rows[13][4] += 1980
        save([*rows, [SIGNATURE]], f"forms/{name}.xlsx")
    return scenario("forms")


def texts_in(path):
    return " ".join(str(cell) for row in openpyxl.load_workbook(path).worksheets[0].values for cell in row)


def test_the_terminal_counts_them_and_programs_get_them_all():
    name = signed_forms()
    printed = command("audit", name).stdout
    assert COUNTED in printed and "1 error, 0 warnings and 2 notes" in printed
    assert SIGNATURE not in printed
    records = json.loads(command("audit", name, "--json").stdout)
    assert [record["routine"] for record in records] == [None, "text_line", "text_line"]
    assert SIGNATURE in records[1]["message"]
    assert inventory.run_audit(name)["message"].tolist() == [record["message"] for record in records]


def test_the_workbook_and_the_protocol_count_them_and_the_protocol_can_be_returned():
    inventory.run_audit(signed_forms(), "audit")
    (protocol,) = Path("audit/regions").rglob("Protocol*.xlsx")
    for path in ("audit/audit.xlsx", protocol):
        assert COUNTED in texts_in(path) and SIGNATURE not in texts_in(path)
    book = openpyxl.load_workbook(protocol)
    book.active["H7"] = "Change"
    book.save("reply.xlsx")
    assert "error" not in set(inventory.run_audit(scenario("forms", protocols=["reply.xlsx"]))["severity"])


def test_a_stored_run_counts_them():
    inventory.run(signed_forms(), "out", formats="xlsx,html")
    assert COUNTED in Path("out/report.html").read_text(encoding="utf-8")
    findings, text, _ = audit_files("out", None, None, {})
    assert COUNTED in "\n".join(findings_lines(findings, text))


def test_the_page_counts_them():
    signed_forms()
    visitor = Visitor(".")
    for address in ("check", "check?severity=note"):
        page = words(visitor.get(address))
        assert COUNTED in page and SIGNATURE not in page
    page = words(visitor.get("sheet?file=forms/Гайнское.xlsx"))
    assert "only counted: 1 line without figures." in page


def test_only_a_stated_reorganisation_is_counted_and_carried_stays_listed():
    tidy(
        [
            (2018, "Perm", "Old", "pine", "mature", 100, 20000),
            (2019, "Perm", "New", "pine", "mature", 100, 20300),
        ]
    )
    assert inventory.run_audit(scenario())["routine"].isna().all()
    text_file("renamed.csv", "year,region,predecessor,successor\n2019,Perm,Old,New")
    findings = inventory.run_audit(scenario(succession=["renamed.csv"]))
    assert sorted(findings.query("routine == 'reorganisation'")["check"]) == ["appeared", "vanished"]


@pytest.mark.parametrize(
    "finding",
    [
        Finding("note", "jump", "", "", message("audit.jump"), accepted="Surveyed anew."),
        Finding("note", "carried", "", "", message("findings.carried")),
        Finding("note", "losses", "", "", message("findings.losses_felled")),
        Finding("note", "correction", "", "", message("findings.corrected")),
        Finding("note", "reading", "", "", message("audit.only_own_sums")),
        Finding("warning", "reading", "", "", message("audit.sheet_hidden")),
    ],
)
def test_what_a_reader_must_see_stays_listed(finding):
    assert finding.routine is None


def test_a_workbook_of_counted_notes_does_not_say_that_nothing_was_found():
    cover = Finding("note", "reading", "form.xlsx", "", message("audit.sheet_cover"))
    (table,) = findings_tables([cover], Translator())
    assert (table.rows, table.notes) == ([], ["Notes that need no action are only counted: 1 cover sheet."])


def test_every_kind_has_its_words_and_every_classified_text_exists():
    assert {f"routine_{kind}" for kind in Routine} <= catalogue("findings").keys()
    assert {key.removeprefix("audit.") for key in _OF_READER} <= catalogue("audit").keys()
