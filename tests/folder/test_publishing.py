"""A folder is the old one or the new one, whole, however a command ends."""

import itertools
import json
import os
import shutil
import stat
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from builders import VESLYANSK, command, refused, snapshot, tidy

import inventory
from inventory.folder import publishing as module
from inventory.folder.publishing import make_whole, publishing
from inventory.register.files.own_files import checksum

KILLED = 77
needs_posix = pytest.mark.skipif(os.name != "posix", reason="it needs fork, or /dev/full")
pytestmark = pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")


def publish(files):
    with publishing(Path("out")) as staging:
        for name, text in files.items():
            staging.path(name).write_text(text)


def was_killed(work, step):
    """Does the work in a child that dies, with no cleaning up, before its `step`th change to the disk."""
    if child := os.fork():
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        assert status in (0, KILLED)
        return status == KILLED
    steps = itertools.count()

    def dying(function):
        return lambda *given, **named: os._exit(KILLED) if next(steps) == step else function(*given, **named)

    for name in ("replace", "unlink", "rmdir", "mkdir", "fsync"):
        setattr(os, name, dying(getattr(os, name)))
    try:
        work()
        os._exit(0)
    finally:
        os._exit(1)


def visible(folder="out"):
    return {name: own for name, own in snapshot(folder).items() if own and not name.parts[0].startswith(".")}


def reset():
    shutil.rmtree("out")
    shutil.copytree("before", "out")


@pytest.fixture
def old_and_new():
    publish({"a.csv": "old", "crt/1.xlsx": "old", "stale/b": "old", "edited": "old"})
    Path("out/edited").write_text("the user's")
    Path("out/c.csv").write_text("in the way")
    shutil.copytree("out", "before")
    renew()
    return visible("before"), visible()


def renew():
    publish({"a.csv": "new", "crt/1.xlsx": "new", "edited": "new", "c.csv": "new", "more/d": "new"})


@pytest.mark.slow
@needs_posix
def test_a_kill_at_each_step_leaves_the_old_folder_or_the_new_one(old_and_new, caplog):
    found = []
    for step in itertools.count():
        reset()
        if not was_killed(renew, step):
            break
        caplog.clear()
        was_mixed = visible() not in old_and_new
        make_whole(Path("out"))
        found.append((old_and_new.index(visible()), was_mixed))
        assert "interrupted" in caplog.text or not was_mixed
        renew()
        assert visible() == old_and_new[1] and not list(Path("out").glob(".*"))
    assert set(found) == {(0, False), (0, True), (1, False)}


@needs_posix
@pytest.mark.slow
def test_the_recovery_can_be_killed_too(old_and_new):
    for first in itertools.count(0, 7):
        for second in itertools.count(0, 2):
            reset()
            if not was_killed(renew, first):
                return
            is_over = not was_killed(lambda: make_whole(Path("out")), second)
            make_whole(Path("out"))
            assert visible() in old_and_new
            if is_over:
                break


@pytest.mark.slow
@needs_posix
def test_what_is_saved_after_a_kill_survives_the_recovery(old_and_new):
    for step in itertools.count():
        reset()
        if not was_killed(renew, step):
            break
        Path("out/a.csv").write_text("saved since")
        make_whole(Path("out"))
        assert b"saved since" in visible().values() and b"the user's" in visible().values()


@pytest.mark.slow
@pytest.mark.parametrize("move", [1, 2, 40, 90])
def test_the_next_command_mends_a_killed_run_and_says_so(move):
    inventory.run(VESLYANSK, "out", formats="csv")
    before = visible()
    killer = f"""import itertools, os, inventory
moves, replace = itertools.count(), os.replace
os.replace = lambda *names: os._exit({KILLED}) if next(moves) == {move} else replace(*names)
inventory.run({str(VESLYANSK)!r}, "out", formats="csv", biomass="ipcc2006")"""
    assert subprocess.run([sys.executable, "-c", killer], check=False).returncode == KILLED
    done = command("explain", "out", "--quantity", "carbon_above")
    assert done.returncode == 0 and "interrupted" in done.stderr and visible() == before


@pytest.mark.slow
def test_a_swap_that_the_first_release_left_is_finished(caplog):
    inventory.run(VESLYANSK, "old", formats="csv")
    inventory.run(VESLYANSK, "new", formats="csv", biomass="ipcc2006")
    before, after = visible("old"), visible("new")
    Path("out/.unfinished-x1").mkdir(parents=True)
    for name in ("old", "new"):
        shutil.move(name, "out/.unfinished-x1")
    inventory.explain("out", "carbon_above")
    assert "interrupted" in caplog.text and visible("out/superseded/1") == before
    assert after.items() <= visible().items()


def test_a_second_run_is_told_of_the_first(monkeypatch):
    monkeypatch.setattr(module, "WAIT_SECONDS", 0)
    with publishing(Path("out")) as staging, ThreadPoolExecutor(1) as other:
        staging.path("a").write_text("first")
        assert "another command is writing" in other.submit(refused, publish, {"a": "second"}).result()
    assert Path("out/a").read_text() == "first"


@pytest.mark.slow
def test_racing_commands_never_lose_a_folder():
    racer = """import sys, pathlib, inventory
from inventory.folder.publishing import publishing
for turn in range(25):
    try:
        with publishing(pathlib.Path("out")) as staging:
            for name in "abcdef":
                staging.path(f"{name}/{name}").write_text(f"{sys.argv[1]} {turn}")
    except inventory.InputError as error:
        assert "another command is writing" in str(error), error"""
    racers = [
        subprocess.Popen([sys.executable, "-c", racer, str(at)], stderr=subprocess.PIPE) for at in range(4)
    ]
    assert [(own.communicate()[1], own.returncode) for own in racers] == [(b"", 0)] * 4
    outputs = json.loads(Path("out/manifest.json").read_text())["outputs"]
    assert len({checksum(Path("out", name)) for name in outputs} | set(outputs.values())) == 1
    assert sorted(path.name for path in Path("out").iterdir()) == [*"abcdef", "manifest.json"]


@needs_posix
def test_files_are_staged_under_the_permissions_of_any_new_folder():
    Path("plain").mkdir()
    with publishing(Path("out")) as staging:
        modes = {
            stat.S_IMODE(own.stat().st_mode) for own in (Path("plain"), staging.folder, staging.folder.parent)
        }
    assert len(modes) == 1


@needs_posix
@pytest.mark.slow
@pytest.mark.parametrize("redirection", [">/dev/full", ">&-", "| true"])
@pytest.mark.parametrize("words", ["read register.csv", "audit register.csv", "--help"])
def test_a_full_or_closed_standard_output_is_status_2(words, redirection):
    tidy([(2020, "Perm", "A", "pine", "mature", 10, 1000)] * 2)
    line = f'{{ sleep 0.1; "{sys.executable}" -m inventory {words}; echo $? >status; }} {redirection}'
    done = subprocess.run(["sh", "-c", line], capture_output=True, text=True, check=False)
    assert Path("status").read_text() == "2\n" and "Standard output could not be written" in done.stderr
    assert "Traceback" not in done.stderr and "Exception" not in done.stderr


@pytest.mark.slow
@needs_posix
def test_a_run_needs_neither_stream():
    line = f'"{sys.executable}" -m inventory run "{VESLYANSK}" --out out --format csv >&- 2>/dev/full'
    assert subprocess.run(["sh", "-c", line], check=False).returncode == 0
    assert inventory.explain("out", "area")["value"] == 636_461  # Usoltsev et al. 2021
