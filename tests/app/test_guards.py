"""What the page refuses."""

import io
import socket
import subprocess
import sys
import urllib.parse
from pathlib import Path

import pytest
from builders import snapshot, text_file, tidy
from pages import ORIGIN, TOKEN, Visitor, words

REGISTER = b"year,region,enterprise,species,age_group,area_ha,stock_m3\n2020,Perm,A,pine,mature,10,2000\n"
OUTSIDE = [
    "../private.csv",
    "..\\private.csv",
    "register/../../private.csv",
    "C:/private.csv",
    "link/private.csv",
]


@pytest.fixture
def visitor():
    own = Visitor()
    text_file("private.csv", "a private word")
    Path("work/link").symlink_to(Path.cwd())
    own.upload({"a.csv": REGISTER})
    return own


def test_every_route_needs_the_token(visitor):
    for rule in visitor.app.url_map.iter_rules():
        for prefix in ("", "/wrong", f"/{TOKEN}x", "/тайна"):
            method = "POST" if "POST" in rule.methods else "GET"
            assert visitor.client.open(prefix + rule.rule, base_url=ORIGIN, method=method).status_code == 403


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "example.org:8123"},
        {"Host": "127.0.0.1:8124"},
        {"Origin": "http://example.org"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:8124"},
    ],
)
def test_other_hosts_and_origins_are_refused(visitor, headers):
    before = snapshot("work")
    assert visitor.request("", **headers).status_code == 403
    assert visitor.request("settings", {"name": "x"}, **headers).status_code == 403
    assert snapshot("work") == before
    assert visitor.request("settings", {"name": "x"}, Origin=ORIGIN).status_code == 303


@pytest.mark.parametrize("name", [*OUTSIDE, "ABSOLUTE"])
def test_no_request_names_a_path_outside_the_folder(visitor, name):
    name, before = (
        name.replace("ABSOLUTE", str(Path("private.csv").absolute())),
        Path("work/scenario.yaml").read_text(),
    )
    quoted = urllib.parse.quote(name, safe="")
    Path("work/register/link").symlink_to(Path.cwd())
    answers = [
        visitor.request(f"sheet?file={quoted}"),
        visitor.request(f"archive/{quoted}"),
        visitor.request("name", {"file": name, "kind": "extracts"}),
        visitor.request("set-aside", {"file": name}),
        visitor.request(
            "upload", {"kind": "extracts", "files": [(io.BytesIO(b"x"), name.replace("\\", "\\\\"))]}
        ),
        visitor.request("results/diff", {"folder": name}),
        visitor.request("settings", {"methods.biomass": name}),
        visitor.request("example", {"example": name}),
    ]
    assert all(own.status_code in (400, 404) for own in answers)
    download = visitor.client.get(f"/{TOKEN}/file/{quoted}", base_url=ORIGIN, follow_redirects=True)
    assert download.status_code in (400, 404)
    assert (
        Path("private.csv").read_text() == "a private word\n"
        and Path("work/scenario.yaml").read_text() == before
    )


def test_a_path_that_the_scenario_names_still_works():
    visitor = Visitor()
    tidy([(2020, "Perm", "A", "pine", "mature", 10, 2000)], "elsewhere.csv")
    text_file("work/scenario.yaml", "extracts: [../elsewhere.csv]")
    assert "Perm Krai 1" in words(visitor.get())
    tidy([(2020, "Komi", "A", "pine", "mature", 10, 2500)], "elsewhere.csv")
    assert "Komi Republic 1" in words(visitor.get())


def test_uploads_are_limited_in_size_and_type(visitor):
    assert "were not added: run.exe, scenario.yaml" in visitor.upload(
        {"run.exe": b"x", "scenario.yaml": b"x"}
    )
    visitor.app.config["MAX_CONTENT_LENGTH"] = 1000
    assert "can be added at once" in visitor.upload({"large.csv": b"x" * 2000})
    assert [own.name for own in Path("work/register").iterdir()] == ["a.csv"]


@pytest.mark.slow
def test_users_text_stays_text(visitor):
    mark = "<img src=x onerror=alert(1)>{{ 7*7 }}"
    visitor.upload(
        {
            "b.csv": REGISTER.replace(b",A,", f",{mark},".encode()),
            "c.csv": REGISTER.replace(b"pine", mark.encode()),
        }
    )
    visitor.post("settings", name=mark, **{"organisation.en": f'">{mark}'})
    pages = [
        visitor.get(own)
        for own in ("?region=Perm Krai", "check", "settings", "sheet?file=register/c.csv", f"?find={mark}")
    ]
    Path("work/register/c.csv").unlink()
    visitor.post("run")
    pages += [visitor.get("results?region=Perm Krai"), visitor.get("results/trace?quantity=area&year=2020")]
    assert all(
        "<img src=x" not in own and "&lt;img src=x onerror=alert(1)&gt;{{ 7*7 }}" in own for own in pages
    )
    assert "script-src 'self'" in visitor.request("").headers["Content-Security-Policy"]
    assert (
        visitor.request("file/results/report.html").headers["Content-Security-Policy"].startswith("sandbox;")
    )


@pytest.mark.slow
def test_it_listens_on_loopback_with_a_new_token_each_time():
    addresses = []
    for _ in range(2):
        with subprocess.Popen(
            [sys.executable, "-m", "inventory", "app", "work", "--no-browser"],
            stdout=subprocess.PIPE,
            text=True,
        ) as server:
            addresses.append(urllib.parse.urlsplit(server.stdout.readline().strip()))
            try:
                # Only a server that is bound to 127.0.0.1 alone leaves its port free on another address of loopback.
                with socket.create_connection(("127.0.0.1", addresses[-1].port)) as connection:
                    assert connection.getpeername()[0] == "127.0.0.1"
                if sys.platform == "linux":
                    socket.create_server(("127.0.0.2", addresses[-1].port)).close()
            finally:
                server.terminate()
    assert addresses[0].path != addresses[1].path and len(addresses[0].path) > 30
