"""Every message has both languages, and the commands speak the one that is asked for."""

import ast
import os
import re
import string
from pathlib import Path

import openpyxl
import pytest
from builders import ROOT, command, text_file, tidy, value_of

import inventory
from inventory.errors import in_words
from inventory.messages import Translator, catalogue

PARTS = sorted(path.stem for path in (ROOT / "templates/translations").iterdir())
SOURCES = sorted((ROOT / "inventory").rglob("*.py"))
COMMANDS = [
    "run",
    "read",
    "audit",
    "compare",
    "diff",
    "explain",
    "etf",
    "factors",
    "fit",
    "map",
    "init",
    "app",
]
# The CRT is in English only, and a method holds its own texts in both languages.
# The meanings of the reader's columns are for developers, and are never shown.
IN_ENGLISH = (
    "/crt.py",
    "submission/crt/",
    "factors/published/",
    "factors/papers.py",
    "register/given/declared.py",
)
# Names in published tables, keys, and what libraries or files say.
NO_MESSAGES = re.compile(
    r"Temperate \w+ forest|Other temperate|fir(s)? and spruce|SELECT|PRAGMA|has no attribute|outside lower|flows gain_loss|not in the register|Back to Index|Cohort model of"
)


def blanks(text):
    return {field[1] for field in string.Formatter().parse(text) if field[1]}


@pytest.mark.parametrize("part", [own for own in PARTS if own != "crt"])
def test_every_text_has_both_languages_and_the_same_blanks(part):
    for key, (english, russian) in catalogue(part).items():
        assert blanks(english) == blanks(russian), key
        has_words = len(re.findall(r"\b[a-z]{3,}\b", re.sub(r"\{.*?\}", "", english))) > 1
        assert not has_words or re.search("[а-я]", russian), key
        for text, forms in ((english, 2), (russian, 3)):
            assert all(
                own.count("|") + 1 == forms for own in re.findall(r"\{\w+:([^{}]*\|[^{}]*)\}", text)
            ), key


def test_every_text_that_is_named_exists_and_gets_its_blanks():
    for path in SOURCES:
        for call in (
            own for own in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(own, ast.Call)
        ):
            key = call.args[0].value if call.args and isinstance(call.args[0], ast.Constant) else None
            if (
                ast.unparse(call.func).endswith(("text", "message", "said", "Translator()"))
                and str(key).partition(".")[0] in PARTS
            ):
                part, name = key.split(".", 1)
                given = {own.arg for own in call.keywords}
                assert None in given or blanks(catalogue(part)[name][0]) <= given, (path.name, key)
    for path in (ROOT / "templates").rglob("*.html"):
        for part, name in re.findall(
            r"""text\(["'](\w+)\.([\w.]+)["'][,)]""", path.read_text(encoding="utf-8")
        ):
            assert name in catalogue(part), (path.name, name)


def test_no_sentence_stands_in_the_code():
    """It would have no Russian."""
    found = []
    for path in (own for own in SOURCES if not any(name in own.as_posix() for name in IN_ENGLISH)):
        nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
        docstrings = {id(own.value) for own in nodes if isinstance(own, ast.Expr)}
        texts = [
            own.value
            for own in nodes
            if isinstance(own, ast.Constant) and id(own) not in docstrings and isinstance(own.value, str)
        ]
        found += [
            (path.name, own) for own in texts
            if re.search(r"\b[A-Za-z]+ [a-z]+ [a-z]+\b", own) and not NO_MESSAGES.search(own) and not re.search(r"[|\\<=]", own)
        ]  # fmt: skip
    assert found == []


def test_no_cause_or_remedy_is_written_in_the_code():
    """However short, and also in the folders that may hold English."""
    found = []
    for path in SOURCES:
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and ast.unparse(node.func).endswith(
                ("refusal", ".refuse", "problems.add")
            ):
                texts = node.args[-2:]
            elif isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) in ("cause", "remedy"):
                texts = [node.value]
            else:
                continue
            found += [
                (path.name, ast.unparse(own))
                for own in texts
                if isinstance(own, ast.Constant | ast.JoinedStr) and re.search("[a-z] ", ast.unparse(own))
            ]
    assert found == []


@pytest.mark.parametrize(
    ("start", "kind"), [(b"\x89PNG", "это изображение"), (b"7z\xbc\xaf\x27\x1c", "это архив 7z")]
)
def test_a_file_that_is_no_table_is_named_in_russian(start, kind):
    Path("a.xlsx").write_bytes(start + bytes(100))
    with pytest.raises(inventory.InputError) as refused:
        inventory.read("a.xlsx")
    assert kind in in_words(refused.value.problems, Translator("ru"))


@pytest.mark.parametrize(
    ("count", "words"),
    [
        (1, "выявлена 1 ошибка"),
        (3, "выявлено 3 ошибки"),
        (11, "выявлено 11 ошибок"),
        (15, "выявлено 15 ошибок"),
        (21, "выявлена 21 ошибка"),
    ],
)
def test_russian_plurals(count, words):
    assert Translator("ru")("report.audit_counts", error=count, warning=0, note=0).startswith(
        f"При проверке {words}"
    )


def english_in(text):
    """But for what a user types: names of files, options and their values."""
    return re.findall(
        r"\b[A-Za-z][a-z]{2,} [a-z]{2,}\b", re.sub(r"`.*?`|--[\w-]+( \w+)?|inventory \w+", "", text)
    )


@pytest.mark.slow
def test_every_command_has_russian_help():
    assert re.findall(r"(?m)^  (\w+)  ", command("--help").stdout) == COMMANDS
    for name in ["", *COMMANDS]:
        shown = command(
            *filter(None, [name, "--help"]), env=os.environ | {"INVENTORY_LANG": "ru_RU.UTF-8"}
        ).stdout
        assert "Параметры:" in shown and english_in(shown) == [] and (not name or "--lang" in shown)
    wrong = command("run", "--lang", "ru", "--yaer", "1")
    assert wrong.returncode == 2 and "нет параметра" in wrong.stderr and english_in(wrong.stderr) == []


@pytest.mark.slow
@pytest.mark.parametrize(
    ("arguments", "environment", "is_russian"),
    [
        (["read", "register.csv", "--lang=ru"], "en", True),
        (["run", "register.csv"], "ru", True),
        (["run", "s.yaml"], "", True),
        (["run", "s.yaml"], "en", False),
    ],
)
def test_a_refusal_follows_the_option_then_the_environment_then_the_scenario(
    arguments, environment, is_russian
):
    tidy([(2020, "Perm", "A", "Сасна", "mature", 10, 2000)])
    text_file("s.yaml", "language: ru\nextracts: [register.csv]")
    said = command(*arguments, env=os.environ | {"INVENTORY_LANG": environment}).stderr
    russian = (
        "register.csv, ячейка D2 (строка 2): не распознано «Сасна» (порода). Ближайшее известное написание"
    )
    assert said.startswith(russian if is_russian else "register.csv, cell D2 (row 2): unknown species")
    assert bool(english_in(said)) != is_russian


@pytest.mark.slow
def test_a_russian_run_has_no_ids_in_its_report():
    done = command(
        "run",
        tidy([(2020, "Perm", "А", "maple", "mature", 10, 2000)]),
        "--out",
        "out",
        "--format",
        "html",
        "--lang",
        "ru",
    )
    page = re.sub(r"(?s)<style>.*?</style>|<[^>]+>", " ", Path("out/report.html").read_text(encoding="utf-8"))
    assert "Пермский край" in done.stderr and english_in(done.stderr) == []
    assert re.findall(r"\b[a-z]+_[a-z0-9_]+\b|\b(?:Eur|MT|pine)\b", page) == []


@pytest.mark.slow
@pytest.mark.parametrize("lang", ["en", "ru"])
def test_the_starter_workbook_runs_with_its_other_sheets_blank_or_filled(lang):
    inventory.init("new", lang=lang)
    book, place = openpyxl.load_workbook("new/register.xlsx"), [2020, "Пермский край", "А"]
    rows = (
        [*place, "Сосна", "Спелые", 1000, 200_000],
        [*place, 11, 12, 1300, 14],
        [*place, 3, 4, 2],
        [*place, 5, 600, 70, 800],
    )
    for count, (sheet, row) in enumerate(zip(book.worksheets, rows, strict=False), 1):
        sheet.append(row)
        book.save("new/register.xlsx")
        assert inventory.run_audit("new/scenario.yaml").empty, count
    assert inventory.read("new/scenario.yaml", table="disturbances").iloc[0].filter(regex="_(ha|m3)$").dropna().to_dict() == {
        "burnt_ha": 11, "cutover_ha": 12, "land_area_ha": 1300, "drained_organic_ha": 14, "crown_fire_ha": 3, "surface_fire_ha": 4,
        "fire_killed_ha": 2, "clearcut_ha": 5, "harvest_m3": 600, "fuelwood_m3": 70, "increment_m3": 800,
    }  # fmt: skip
    assert value_of(inventory.run("new/scenario.yaml"), "area_burnt") == pytest.approx(7)
