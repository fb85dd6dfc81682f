"""Bad input gets a refusal that names its place and cause, never a traceback or a guess."""

import contextlib
import random
import zipfile
from pathlib import Path

import openpyxl
import pytest
from builders import (
    COLUMNS,
    VESLYANSK_TABLE,
    command,
    form_header,
    random_form,
    refused,
    save,
    scenario,
    text_file,
    tidy,
)

import inventory
from inventory.register import limits

GOOD = [2020, "Perm", "A", "pine", "mature", 10, 1500]


@pytest.mark.slow
def test_all_problems_are_reported_at_once_with_status_2():
    tidy([GOOD, [*GOOD[:3], "pien", *GOOD[4:]], [*GOOD[:5], -1, 10], [*GOOD[:6], "much"]])
    save([*form_header("", ""), ["Сосна", *[1] * 15]], "form.csv")
    done = command("run", "register.csv", "form.csv", "--year", 2020, "--region", "Perm", "--out", "out")
    assert (done.returncode, done.stdout) == (2, "") and not Path("out").exists()
    for words in (
        "cell D3",
        "unknown species 'pien'",
        "'Pine'",
        "cell F4",
        "negative",
        "cell G5",
        "'much' is not a number",
        "units of area and stock",
    ):
        assert words.lower() in done.stderr.lower()
    assert "Traceback" not in done.stderr


def test_missing_units_name_the_pairs_that_fit():
    rows = random_form(1)
    rows[2][1], rows[2][9] = "Площадь", "Запас"
    message = refused(inventory.read, save(rows, "a.csv"))
    assert "--area-unit ha --stock-unit thousand_m3; --area-unit kha --stock-unit million_m3 " in message


def test_impossible_stated_units_are_refused_unless_the_user_corrects_them():
    rows = random_form(1)
    rows[2][9] = "Запас, м3"
    assert "impossible" in refused(inventory.read, save(rows, "a.csv"))
    assert inventory.read("a.csv", stock_unit="thousand_m3")["stock_m3"].iloc[0] == rows[8][10] * 1000


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("extracts: [register.csv]\nmethds: {}", ["line 2", "'methds'", "'methods'"]),
        ("extracts: [register.csv]\nsite: {stoking: 1}", ["'stoking'", "'stocking'"]),
        ("extracts: [register.csv]\nsite: {stocking: 70}", ["site.stocking", "less than or equal to 3"]),
        ("extracts: [register.csv]\nmethods: {biomass: ipcc206}", ["'ipcc2006'"]),
        ("extracts: [register.csv]\nextracts: []", ["twice"]),
        ("extracts: [registr.csv]", ["'register.csv'"]),
        ("extracts: [register.csv", ["not valid YAML"]),
        ("name: x", ["'extracts' is missing"]),
        ("extracts: [register.csv]\nassumptions: {gwp_ch: 25}", ["'gwp_ch4'"]),
        ("extracts: [register.csv]\nmanaged_share: {Prem Krai: 0.5}", ["'Perm Krai'"]),
        ("a: &a [*a]", ["limit"]),
        (
            "\n".join(
                ["a0: &a0 [x]"] + [f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]" for n in range(1, 10)]
            ),
            ["limit"],
        ),
    ],
)
def test_scenario_mistakes(text, words):
    tidy([GOOD])
    message = refused(inventory.run, text_file("scenario.yaml", text))
    assert all(word in message for word in words), message


@pytest.mark.slow
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_a_scenario_from_notepad(encoding):
    Path("данные").mkdir()
    tidy([GOOD], "данные/реестр.csv")
    Path("s.yaml").write_bytes(
        "extracts:\r\n\t- данные\\реестр.csv\r\nsite:\r\n\tstocking: 0,7\r\n\tsite_class: Iа\r\n".encode(
            encoding
        )
    )
    inventory.run("s.yaml", "out", formats="csv")
    stand = inventory.explain("out", "carbon_above")["strata"][0]["stand"]
    assert (stand["stocking"]["value"], stand["site_class"]["value"]) == (0.7, "Ia")


@pytest.mark.parametrize(("cell", "words"), [("#DIV/0!", "#DIV/0!"), ("=1+1", "no calculated value")])
def test_error_cells_and_bare_formulas_are_not_zero(cell, words):
    rows = random_form(1)
    rows[8][2] = cell
    message = refused(inventory.read, save(rows, "a.xlsx"))
    assert "cell C9" in message and words in message


def test_error_cells_in_xls_and_ods():
    import xlwt

    book = xlwt.Workbook()
    sheet = book.add_sheet("a")
    for row, cells in enumerate([COLUMNS, GOOD[:5]]):
        for column, cell in enumerate(cells):
            sheet.write(row, column, cell)
    sheet.row(1).set_cell_error(5, "#DIV/0!")
    sheet.write(1, 6, xlwt.Formula("1+1"))
    book.save("a.xls")
    assert all(
        words in refused(inventory.read, "a.xls") for words in ("F2", "#DIV/0!", "G2", "no calculated value")
    )
    with (
        zipfile.ZipFile(save([COLUMNS, GOOD], "plain.ods")) as plain,
        zipfile.ZipFile("a.ods", "w") as broken,
    ):
        for name in plain.namelist():
            broken.writestr(
                name,
                plain.read(name).replace(
                    b'office:value="1500"', b'office:value="0" xmlns:c="urn:c" c:value-type="error"'
                ),
            )
    assert "cell G2" in refused(inventory.read, "a.ods")


def test_an_ambiguous_number_is_refused_until_the_user_says():
    save([COLUMNS, [*GOOD[:5], 10, "1,500"]], "a.csv")
    assert "--decimal" in refused(inventory.read, "a.csv")
    assert inventory.read("a.csv", decimal="point")["stock_m3"].tolist() == [1500]
    assert inventory.read(save([COLUMNS, [*GOOD[:5], "0,5", "1,500"]], "b.csv"))["stock_m3"].tolist() == [1.5]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"{','.join(COLUMNS)}\n2020,Perm,A,pine,mature,10,5,1500", "8 cells"),
        (f"{','.join(COLUMNS)}\n2020,Perm,A,pine,mature,10", "6 cells"),
        (f"{','.join(COLUMNS)},stoking\n2020,Perm,A,pine,mature,10,1500,0.7", "'stocking'"),
        (f"{','.join(COLUMNS)}\n2020,Altai,A,pine,mature,10,1500", "Altai Krai"),
        (f"{','.join(COLUMNS)}\n2020,Gomel,A,pine,mature,10,1500", "belt and sector"),
        (f"{','.join(COLUMNS)}\n20,Perm,A,pine,mature,10,1500", "not a year"),
        (
            f'{",".join(COLUMNS)}\n2020,Perm,"A,pine,mature,10,1500\n2020,Perm,B",pine,mature,10,1500',
            "quotation mark",
        ),
        ("year,region,species,age_group,area_ha\n2020,Perm,pine,mature,1", "no column for stock_m3"),
        ("just some words", "no table"),
    ],
)
def test_tidy_mistakes(text, words):
    assert words in refused(inventory.read, text_file("a.csv", text))


def test_a_region_abroad_works_with_its_belt_and_sector():
    table = inventory.run(tidy([[2020, "Gomel", *GOOD[2:]]]), belt="TF", sector="Eur")
    assert set(table["region"]) == {"", "Gomel"}


def test_disturbances_of_an_unknown_enterprise_are_refused():
    tidy([GOOD])
    text_file("land.csv", "year,region,enterprise,clearcut_ha\n2020,Perm,B,1")
    assert "land.csv, row 2" in refused(inventory.run, scenario(disturbances="land.csv"))


def test_limits(monkeypatch):
    book = openpyxl.load_workbook(save([COLUMNS, GOOD], "far.xlsx"))
    book.active["XFD1048576"] = 1
    book.save("far.xlsx")
    assert "limit" in refused(inventory.read, "far.xlsx")
    for name, file in (
        ("UNPACKED_BYTES", "far.xlsx"),
        ("TEXT_FILE_BYTES", tidy([GOOD] * 9)),
        ("ROWS", "register.csv"),
    ):
        with monkeypatch.context() as patch:
            patch.setattr(limits, name, 5)
            assert "past the limit" in refused(inventory.read, file)


def damaged(data, chance):
    data = bytearray(data)
    for _ in range(chance.randint(1, 4)):
        at = chance.randrange(len(data))
        piece = chance.choice(
            [
                b"",
                b'"',
                b";",
                b",",
                b"\n",
                b"-",
                b"/",
                b"0",
                b"\0",
                b"\xff",
                b"1e999",
                data[chance.randrange(len(data)) :][:40],
            ]
        )
        data[at : at + chance.choice([0, 1, 1, 30])] = piece
    return bytes(data)


def sample(name):
    if name == "printed.csv":
        return VESLYANSK_TABLE.read_bytes()
    if name == "list.csv":
        return "Регион;Год;Вырубки, га\nРоссия;2018;3\nПриволжский ФО;2018;3\nПермский край;2018;1\nКировская обл;2018;2\n".encode()
    if name == "s.yaml":
        return Path(
            scenario(
                [{"path": tidy([GOOD]), "belt": "MT"}], site={"stocking": 0.7}, series={"last_year": 2021}
            )
        ).read_bytes()
    return Path(
        save([COLUMNS, GOOD, [2021, *GOOD[1:]]] if name.startswith("tidy") else random_form(1), name)
    ).read_bytes()


@pytest.mark.slow
@pytest.mark.parametrize(
    "name", ["form.csv", "tidy.csv", "printed.csv", "list.csv", "s.yaml", "form.xlsx", "form.xls", "form.ods"]
)
def test_fuzzed_bytes_give_results_or_refusals(name):
    data, chance, outcomes = sample(name), random.Random(name), []
    for _ in range(60):
        Path(name).write_bytes(damaged(data, chance))
        try:
            outcomes.append(len(inventory.run_audit(name, year=2018, region="Perm")))
        except inventory.InputError as error:
            assert all(problem.place and problem.cause and problem.remedy for problem in error.problems)
            outcomes.append(None)
    assert None in outcomes


@pytest.mark.slow
def test_fuzzed_cells_give_finite_results_or_refusals():
    chance, read = random.Random(5), 0
    for _ in range(150):
        rows = random_form(1)
        for _ in range(chance.randint(1, 3)):
            row = chance.choice(rows)
            action = chance.random()
            if action < 0.2:
                rows.insert(chance.randrange(len(rows)), list(row))
            elif action < 0.4:
                rows.remove(row)
            else:
                row[chance.randrange(len(row))] = chance.choice(
                    ["", "-", "Итого", "в том числе", "Кустарники", "спелые", "Запас", 0, 1, 1e14, "Ель"]
                )
        with contextlib.suppress(inventory.InputError):
            assert (
                inventory.run(save(rows, "a.csv"), year=2018, region="Perm")[["value", "lower", "upper"]]
                .notna()
                .all(axis=None)
            )
            read += 1
    assert read > 30
