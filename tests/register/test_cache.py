"""The cache changes nothing but time."""

import os
import shutil
import sqlite3
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import pytest
from builders import ROOT, random_form, save, scenario, snapshot, text_file

import inventory
from inventory.register.cache import keys, store
from inventory.register.inputs.file_reader import FileReader


@pytest.fixture(autouse=True)
def _empty_cache(monkeypatch, tmp_path):
    monkeypatch.setenv("INVENTORY_CACHE", str(tmp_path / "cache"))
    Path("data").mkdir()


@pytest.fixture
def opened(monkeypatch):
    names, read = [], FileReader.read
    monkeypatch.setattr(
        FileReader,
        "read",
        lambda self, kind, file, *more: names.append(file.name) or read(self, kind, file, *more),
    )
    return names


def form(seed, name, year=2018, species="Пихта"):
    rows = random_form(seed, (f"Пермский край. Лесничество: {name}", f"По состоянию на 1 января {year} года"))
    rows[10][0] = species
    return rows


def three_forms():
    for at in range(3):
        save(form(at, f"Лесное {at}"), f"data/{at}.xlsx")


def outcome(path):
    shutil.rmtree("out", ignore_errors=True)
    try:
        inventory.run(path, "out", formats="csv")
    except inventory.InputError as error:
        return str(error)
    return snapshot("out")


@pytest.mark.slow
def test_only_what_changed_is_read_again(opened):
    three_forms()
    inventory.read("data")
    stamp = Path("data/1.xlsx").stat()
    save(form(9, "Лесное 1"), "data/1.xlsx")
    os.utime("data/1.xlsx", ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
    os.utime("data/2.xlsx")
    inventory.read("data")
    assert opened[3:] == ["data/1.xlsx"]


def test_another_program_reads_again(opened, monkeypatch):
    three_forms()
    inventory.read("data")
    monkeypatch.setattr(keys, "of_program", lambda: b"another")
    inventory.read("data")
    assert len(opened) == 6


@pytest.mark.slow
@pytest.mark.parametrize("seed", [0, *(pytest.param(seed, marks=pytest.mark.slow) for seed in (1, 2, 3))])
def test_random_edits_give_the_same_bytes_with_and_without_it(seed, monkeypatch):
    random = np.random.default_rng(seed)
    three_forms()
    save(form(5, "Дальнее", species="Местная порода"), "data/odd.xlsx")
    Path("data/2018").mkdir()
    save(random_form(6, ("Пермский край",)), "data/2018/Безымянное.csv")
    source, settings = {"path": "data"}, {"aliases": {"species": {"Местная порода": "fir"}}}

    def pick(*choices):
        return choices[random.integers(len(choices))]

    def mistype():
        rows = form(int(random.integers(99)), "Лесное 1", pick(2018, 2019))
        rows[9][int(random.integers(1, 15))] += pick(0, 900)
        save(rows, "data/1.xlsx")

    def rename():
        path = next(Path("data").glob("20*/*.csv"))
        path = path.rename(path.with_stem(pick("Ближнее", "Новое")))
        path.parent.rename(f"data/{pick(2016, 2017)}")

    def pack():
        with zipfile.ZipFile("data/sent.zip", "w") as archive:
            archive.write(pick("data/0.xlsx", save(form(7, "Архивное"), "a.xlsx")), "a.xlsx")

    def replace_a_table():
        text = (ROOT / "reference_tables/species.csv").read_text(encoding="utf-8")
        Path("species.csv").write_text(
            text.replace(",Осина,", pick(",Осина,", ",Тополь дрожащий,")), encoding="utf-8"
        )
        settings["tables"] = {"species": "species.csv"}

    edits = [
        mistype, rename, pack, replace_a_table,
        lambda: settings["aliases"]["species"].update({"Местная порода": pick("larch", "oak_coppice")}),
        lambda: settings["aliases"].update(enterprises={"Лесное 0": pick("Первое", "Нулевое")}),
        lambda: source.update(pick({"year": 2015}, {"region": "Tula"}, {"belt": "NT"})),
        lambda: settings.update(site={"felling_age": {"pine": pick(81, 121)}}),
        lambda: settings.update(control_totals=[text_file("c.csv", f"year,region,area_ha\n2018,Perm,{pick(5, 7)}")]),
    ]  # fmt: skip
    seen = [outcome(scenario([source], **settings))]
    for at in random.permutation(len(edits)):
        edits[at]()
        path = scenario([source], **settings)
        seen.append(outcome(path))
        with monkeypatch.context() as plain:  # read as if there were no cache and no encoding
            plain.setattr("inventory.register.inputs.many_files._context", lambda *_: None)
            assert outcome(path) == seen[-1]
    assert sum(isinstance(own, dict) for own in seen) > 5


@pytest.mark.slow
def test_every_layout_comes_back_as_it_was_read(opened, monkeypatch):
    def everything(path):
        try:
            return inventory.read(path, year=2020, region="Perm").to_csv(), inventory.run_audit(
                path, year=2020, region="Perm"
            ).to_csv()
        except inventory.InputError as error:
            return str(error)

    paths = sorted((ROOT / "tests/data/field").glob("*.*sv")) + sorted(
        (ROOT / "tests/data/field").glob("*.xls*")
    )
    readable = [path for path in paths if not isinstance(everything(path), str)]
    opened.clear()
    cached = [everything(path) for path in readable]
    assert len(readable) > 15 and not opened
    monkeypatch.setattr("inventory.register.inputs.many_files._context", lambda *_: None)
    assert [everything(path) for path in readable] == cached


@pytest.mark.slow
@pytest.mark.parametrize("harm", ["cut", "noise", "swapped", "flipped", "a folder", "unwritable"])
def test_a_damaged_or_unwritable_cache_changes_nothing(harm, caplog, monkeypatch):
    three_forms()
    expected, path = inventory.read("data"), store.location()
    content = path.read_bytes()
    if harm in ("cut", "noise"):
        path.write_bytes(content[: len(content) // 2] if harm == "cut" else b"\x80" * len(content))
    elif harm in ("swapped", "flipped"):
        with sqlite3.connect(path) as database:
            rows = database.execute("SELECT key, content FROM entries").fetchall()
            for (key, own), (_, other) in zip(rows, rows[1:] + rows[:1], strict=True):
                changed = other if harm == "swapped" else own[:-9] + bytes(9)
                database.execute("UPDATE entries SET content = ? WHERE key = ?", (changed, key))
        database.close()
    elif harm == "a folder":
        path.unlink()
        path.mkdir()
    else:
        monkeypatch.setenv("INVENTORY_CACHE", "data/0.xlsx/cache")
    assert inventory.read("data").equals(expected) and inventory.read("data").equals(expected)
    assert not caplog.text


def test_it_is_bounded_and_drops_what_was_used_longest_ago(monkeypatch):
    monkeypatch.setattr(store, "MOST_BYTES", 250_000)
    store.save({b"first": bytes(100_000)})
    for at in range(20):
        store.load([b"first"])
        store.save({bytes([at]): bytes(100_000)})
    assert set(store.load([b"first", *(bytes([at]) for at in range(20))])) == {b"first", bytes([19])}
    assert store.location().stat().st_size < 300_000


def test_a_cache_among_the_inputs_is_no_input(monkeypatch):
    three_forms()
    monkeypatch.setenv("INVENTORY_CACHE", "data/cache")
    assert outcome("data") == outcome("data")


@pytest.mark.slow
def test_a_script_with_no_main_guard_reads_on_all_cores_under_spawn():
    for at in range(210):
        save(form(at, f"Лесное {at}"), f"data/{at}.csv")
    script = """import multiprocessing, inventory
multiprocessing.set_start_method("spawn")
print(len(inventory.read("data")))"""
    done = subprocess.run(
        [sys.executable, text_file("script.py", script)], capture_output=True, text=True, check=False
    )
    assert (done.stdout, done.stderr) == (f"{210 * 5 * 6}\n", "")
