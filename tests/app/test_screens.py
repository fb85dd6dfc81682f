"""What the screens do to the folder. The command line must then find the same."""

import json
import re
import time
import zipfile
from pathlib import Path

import openpyxl
import pytest
from builders import random_form, results_in, save, snapshot, text_file, tidy, value_of
from pages import Visitor, hidden, words

import inventory

pytestmark = pytest.mark.slow
HEADER = "year,region,enterprise,species,age_group,area_ha,stock_m3\n"


def area_ha(year=2020):
    return value_of(inventory.run("work/scenario.yaml"), "area", year)


def with_typo():
    rows = random_form(1)
    right = rows[8][4]
    rows[8][4] = round(right + 500, 1)
    return {"form.xlsx": Path(save(rows, "form.xlsx")).read_bytes()}, right


@pytest.mark.parametrize(
    ("name", "content", "answers"),
    [
        ("a.csv", f"{HEADER}2020,Perm,A,Неведомая,mature,10,2000", {"species": "pine"}),
        ("a.csv", f"{HEADER}2020,Perm,A,pine,Старые,10,2000", {"age_group": "overmature"}),
        ("a.csv", f"{HEADER}2020,Прикамье,A,pine,mature,10,2000", {"region": "Perm Krai"}),
        (
            "a.csv",
            HEADER.replace("area_ha", "Размер") + "2020,Perm,A,pine,mature,10,2000",
            {"column": "area_ha"},
        ),
        ("a.csv", "region,species,age_group,area_ha,stock_m3\nPerm,pine,mature,10,2000", {"year": "2020"}),
        # The folder still gives the year once the file has an entry of its own.
        (
            "2020/a.csv",
            "region,species,age_group,area,stock\nPerm,pine,mature,0.01,2",
            {"area_unit": "kha", "stock_unit": "thousand_m3"},
        ),
    ],
)
def test_a_list_mends_what_was_not_understood(name, content, answers):
    visitor = Visitor()
    page = visitor.upload({name: content.encode()})
    assert all(f'<select name="{own}"' in page for own in answers)
    page = visitor.post("mend", question=hidden(page, "question")[0], **answers)
    if "column" in answers:  # that heading gives no unit, and none is guessed
        page = visitor.post("mend", question=hidden(page, "question")[0], area_unit="ha")
    assert not hidden(page, "question") and area_ha() == pytest.approx(10)


def test_the_page_asks_for_the_country_of_wood_products():
    visitor = Visitor()
    visitor.upload({"a.csv": f"{HEADER}2020,Perm,A,pine,mature,10,2000".encode()})
    table = "country,year,product,production,imports,exports\n"
    table += "North,2020,panels,5,,\nNorth,2020,roundwood,9,1,\nSouth,2020,panels,7,,"
    page = visitor.upload({"wood.csv": table.encode()}, kind="wood_products")
    page = visitor.post("mend", question=hidden(page, "question")[0], country="North")
    assert not hidden(page, "question") and "wood.csv → North" in words(page)
    assert inventory.read("work/scenario.yaml", table="wood_products")["production"].tolist() == [5, 9]
    assert visitor.request("sheet?file=wood_products/wood.csv").status_code == 200


def test_no_file_is_lost_or_passed_over_in_silence():
    visitor, row = Visitor(), f"{HEADER}2020,Perm,%s,pine,mature,%d,2000"
    visitor.upload({"a.csv": (row % ("A", 10)).encode()})
    assert "superseded/1" in visitor.upload({"a.csv": (row % ("A", 11)).encode()})
    assert ",10," in Path("work/superseded/1/register/a.csv").read_text() and area_ha() == 11
    text_file("work/b.csv", row % ("B", 20))
    assert "1 file in the folder is not in the inventory" in visitor.get()
    assert (
        "not in the inventory" not in visitor.post("name", file="b.csv", kind="extracts") and area_ha() == 31
    )
    visitor.post("set-aside", file="b.csv")
    assert Path("work/superseded/2/b.csv").exists() and area_ha() == 11
    visitor.post("set-aside", file="register/a.csv")
    visitor.upload({"c.csv": (row % ("C", 30)).encode()})
    assert area_ha() == 30


def form(title, growth=1):
    return Path(save(random_form(1, (title, "на 1 января 2018 года"), growth), "form.xlsx")).read_bytes()


def test_a_name_alone_replaces_nothing():
    visitor = Visitor()
    visitor.upload({"Форма.xlsx": form("Пермский край, Веслянское лесничество")})
    one_ha = area_ha(2018)
    assert "stay in the inventory too: Форма.xlsx" in visitor.upload(
        {"Форма.xlsx": form("Кировская область, Кайское лесничество")}
    )
    assert "replaced them: register/(2)/Форма.xlsx" in visitor.upload(
        {"Форма.xlsx": form("Кировская область, Кайское лесничество", 1.1)}
    )
    assert area_ha(2018) == pytest.approx(2 * one_ha)


def test_a_year_that_was_chosen_does_not_pass_to_the_next_file():
    visitor, table = Visitor(), "region,species,age_group,area_ha,stock_m3\nPerm,pine,mature,%d,2000"
    for year, hectares in ((2020, 10), (2021, 11)):
        page = visitor.upload({"a.csv": (table % hectares).encode()})
        visitor.post("mend", question=hidden(page, "question")[0], year=str(year))
    assert [area_ha(2020), area_ha(2021)] == [10, 11]


def test_a_corrected_form_under_another_name_stops_the_run_until_one_is_taken_out():
    visitor, title = Visitor(), "Пермский край, Веслянское лесничество"
    visitor.upload({"2018/a.xlsx": form(title)})
    one_ha = area_ha(2018)
    assert "are added together" in visitor.upload({"b.xlsx": form(title, 1.1)})
    assert "counted twice" in visitor.post("run", strict="1") and not Path("work/results").exists()
    visitor.post("run")
    assert "may be counted twice" in visitor.get("results")
    assert "are added together" not in visitor.post("set-aside", file="register/2018/a.xlsx")
    assert area_ha(2018) == pytest.approx(one_ha)


@pytest.mark.parametrize(("species", "is_doubled"), [("pine", True), ("birch", False)])
@pytest.mark.parametrize("name", ["b.csv", "a.csv"])
def test_a_tidy_table_corrects_another_only_where_they_share_strata(name, species, is_doubled):
    visitor = Visitor()
    visitor.upload({"a.csv": f"{HEADER}2020,Perm,A,pine,mature,10,2000".encode()})
    page = visitor.upload({name: f"{HEADER}2020,Perm,A,{species},mature,11,2000".encode()})
    assert ("are added together" in page) == (is_doubled and name == "b.csv")
    assert area_ha() == (11 if is_doubled and name == "a.csv" else 21)


def test_an_accepted_part_does_not_cover_a_later_double():
    visitor, title = Visitor(), "Пермский край, Веслянское лесничество"
    visitor.upload({"a.xlsx": form(title), "c.xlsx": form(title, 1.1)})
    visitor.post(
        "check/decide", finding=hidden(visitor.get("check"), "finding")[0], decision="accept", reason="A part"
    )
    assert "are added together" not in visitor.get()
    assert "are added together" in visitor.upload({"b.xlsx": form(title, 1.2)})


def test_a_second_download_is_no_new_enterprise():
    files = {"Кунгурское.xlsx": form("Пермский край"), "Кунгурское (1).xlsx": form("Пермский край", 1.1)}
    assert "are added together" in Visitor().upload(files)


def test_one_form_of_an_archive_can_be_corrected():
    def packed(**forms):
        with zipfile.ZipFile("a.zip", "w") as archive:
            for name, growth in forms.items():
                archive.writestr(f"{name}.xlsx", form(f"Пермский край, {name} лесничество", growth))
        return {"Пермь.zip": Path("a.zip").read_bytes()}

    visitor = Visitor()
    visitor.upload(packed(Кунгурское=1, Чусовское=1.2))
    both_ha = area_ha(2018)
    assert "replaced them: register/Пермь/Кунгурское.xlsx" in visitor.upload(packed(Кунгурское=1.1))
    assert area_ha(2018) == pytest.approx(both_ha)


def test_the_settings_of_a_file_that_is_taken_out_are_named_and_kept():
    visitor = Visitor()
    visitor.upload(
        {
            "a.csv": f"{HEADER}2020,Perm,A,pine,mature,10,2000".encode(),
            "b.csv": f"{HEADER}2020,Perm,B,pine,mature,11,2000".encode(),
        }
    )
    Path("work/scenario.yaml").write_text("extracts:\n  - register\n  - path: register/a.csv\n    belt: NT\n")
    assert "belt: NT" in visitor.post("set-aside", file="register/a.csv") and area_ha() == 11
    assert "# extracts: [{path: register/a.csv, belt: NT}]" in Path("work/scenario.yaml").read_text()


def test_a_wrong_answer_is_shown_and_can_be_undone():
    visitor = Visitor()
    page = visitor.upload({"a.csv": f"{HEADER}2020,Perm,A,Бирёза,mature,10,2000".encode()})
    page = visitor.post("mend", question=hidden(page, "question")[0], species="beech")
    assert "Бирёза → Beech" in words(page)
    assert hidden(visitor.post("forget", answer=hidden(page, "answer")[0]), "question")
    assert "Бирёза" not in Path("work/scenario.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("table", "answer"),
    [
        ("Субъект РФ;Площадь пожаров, га\nПермский край;3", {"year": "2020"}),
        ("Год;Субъект РФ;Площадь пожаров\n2020;Пермский край;3", {"area_unit": "ha"}),
        (
            "Год;Субъект РФ;Лесничество;Площадь пожаров, га\n2020;Пермский край;Кунгурскае;3",
            {"enterprise": "Кунгурское"},
        ),
    ],
)
def test_a_table_of_fires_is_mended_from_a_list_too(table, answer):
    visitor = Visitor()
    visitor.upload({"a.csv": f"{HEADER}2020,Perm,Кунгурское,pine,mature,10,2000".encode()})
    page = visitor.upload({"fires.csv": table.encode()}, "disturbances")
    visitor.post("mend", question=hidden(page, "question")[0], **answer)
    assert value_of(inventory.run("work/scenario.yaml"), "area_burnt") == pytest.approx(3)


def test_a_decision_binds_to_its_finding_and_can_be_undone():
    visitor, (files, right) = Visitor(), with_typo()
    visitor.upload(files)
    wrong_ha, (key,) = area_ha(2018), hidden(visitor.get("check"), "finding")
    assert "one number" in visitor.post(
        "check/decide", finding=key, decision="correct", value="about 5", reason="x"
    )
    page = visitor.post("check/decide", finding=key, decision="accept", reason="Confirmed: see #4")
    assert inventory.run_audit("work/scenario.yaml")["accepted"].tolist() == ["Confirmed: see #4"]
    visitor.post("check/undo", entry=hidden(page, "entry")[0])
    visitor.post("check/decide", finding=key, decision="correct", value=str(right), reason="A slip")
    assert area_ha(2018) == pytest.approx(wrong_ha - 500)
    assert "no longer there" in visitor.post("check/decide", finding=key, decision="accept", reason="Twice")


def test_replies_of_two_rounds_both_apply_and_an_unclear_one_can_be_taken_out():
    visitor, rows = Visitor(), random_form(1)
    right_ha = value_of(inventory.run(save(rows, "form.xlsx")), "area")
    rows[8][4], rows[13][2] = round(rows[8][4] + 500, 1), round(rows[13][2] + 300, 1)
    visitor.upload({"form.xlsx": Path(save(rows, "form.xlsx")).read_bytes()})

    def reply(words):
        assert "The protocols: done" in visitor.post("check/protocols")
        book = openpyxl.load_workbook(next(Path("work/audit/regions").rglob("Protocol*.xlsx")))
        book.active["H7"] = words
        book.save("reply.xlsx")
        return visitor.upload({"reply.xlsx": Path("reply.xlsx").read_bytes()}, "protocols")

    assert hidden(reply("Agreed"), "file") == ["replies/reply.xlsx"]
    visitor.post("set-aside", file="replies/reply.xlsx")
    assert "1 error," in reply("Change") and "0 errors" in reply("Change")
    assert area_ha(2018) == pytest.approx(right_ha, abs=0.4)


def test_the_form_writes_only_what_changed():
    visitor = Visitor()
    written = "extracts: [a.csv]  # ours\nmethods: {biomass: mine.csv}\nreport:\n  signatories:\n    - post: Compiler  # first\n"
    Path("work/scenario.yaml").write_text(written)
    page = visitor.get("settings")
    form = dict(re.findall(r'name="(was\.[^"]+)" value="([^"]*)"', page))
    form |= {name.removeprefix("was."): value for name, value in form.items()}
    visitor.post("settings", **form)
    assert Path("work/scenario.yaml").read_text() == written
    assert "It must be less than 100" in visitor.post(
        "settings", **form | {"uncertainty.area_pct.shared": "100"}
    )
    assert Path("work/scenario.yaml").read_text() == written
    visitor.post("settings", **form | {"submission.year": "2027", "1.name.en": "N. N.", "1.name.ru": "Н. Н."})
    text = Path("work/scenario.yaml").read_text(encoding="utf-8")
    assert all(
        own in text
        for own in ("# ours", "# first", "mine.csv", "year: 2027", "post: Compiler", "{en: N. N., ru: Н. Н.}")
    )


def test_the_name_on_the_cover_is_shown_and_changed_in_both_languages():
    visitor = Visitor()
    visitor.post("example", example="veslyansk")
    assert 'name="cover_name.ru" value="Веслянское лесничество, Пермский край"' in visitor.get("settings")
    visitor.post("settings", **{"cover_name.en": "Kama forests", "cover_name.ru": "Леса Прикамья"})
    visitor.post("run", format="html")
    assert "Kama forests" in Path("work/results/report.html").read_text(encoding="utf-8")
    assert "Леса Прикамья" in Path("work/scenario.yaml").read_text(encoding="utf-8")


def test_a_failed_or_cancelled_run_leaves_the_results_as_they_were():
    visitor = Visitor()
    visitor.post("example", example="synthetic")
    assert "The run: done" in visitor.post("run") and "SYNTHETIC" in visitor.get("results")
    before = snapshot("work/results")
    visitor.request("run", {"format": ["xlsx", "pdf"]})
    assert "still in progress" in visitor.post("run")
    while "Writing" not in visitor.request("progress").text:
        time.sleep(0.05)
    assert "The run: cancelled" in visitor.post("cancel") and snapshot("work/results") == before
    Path("work/register/broken.csv").write_text(f"{HEADER}2020,Perm,A,pine,mature,ten,1")
    page = words(visitor.post("run"))
    assert "broken.csv, cell F2" in page and "in digits" in page and snapshot("work/results") == before
    assert "have changed since" in visitor.get("results")


def test_the_comparisons_and_the_tools_file():
    visitor = Visitor()
    rows = [(year, "Perm", "A", "pine", "mature", 10, stock) for year, stock in ((2019, 2000), (2020, 2100))]
    inventory.run(tidy(rows), "2025", formats="csv", biomass="ipcc2006")
    visitor.upload({"a.csv": Path("register.csv").read_bytes()})
    visitor.post("run")
    assert value_of(results_in("work/results"), "net_co2") == pytest.approx(
        value_of(inventory.run("register.csv"), "net_co2")
    )
    assert "has no stock change" in visitor.get("results/trace?quantity=net_co2&year=2020")
    visitor.upload(
        {own.as_posix(): own.read_bytes() for own in Path("2025").rglob("*") if own.is_file()},
        path="results/previous",
    )
    assert ": done" in visitor.post("results/diff", folder="previous/2025", is_previous="on")
    assert ": done" in visitor.post("results/compare") and "Still to be typed" in visitor.post("results/etf")
    assert "recalculated for 2019" in words(visitor.request("file/recalculation/recalculation.html").text)
    assert "Tier 1" in visitor.request("file/compare/compare.html").text
    assert json.loads(visitor.request("file/etf/etf.json").data)["data"]["values"]
    assert "Write them again" not in visitor.get("results/files")
    visitor.post("run")
    assert visitor.get("results/files").count("Write them again") == 2
    assert "previous: previous/2025" in Path("work/scenario.yaml").read_text()
    assert "not in the inventory" not in visitor.get()


def test_a_broken_scenario_is_explained_in_the_browsers_language():
    visitor = Visitor(language="ru-RU,ru;q=0.9,en;q=0.8")
    text_file("work/scenario.yaml", "extracts: [a.csv]\nmetods: {}")
    assert "неизвестный ключ «metods». Возможно, имелось в виду «methods»?" in words(visitor.get())
