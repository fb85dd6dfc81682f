import os
from pathlib import Path

import pytest
from builders import ROOT, SYNTHETIC, VESLYANSK
from hypothesis import HealthCheck, Phase, settings

import inventory

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=40,
    phases=[Phase.generate],
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def unavailable(reason):
    """CI has everything, so there a missing file or program is a failure."""
    (pytest.fail if os.environ.get("INVENTORY_REQUIRE_ALL") else pytest.skip)(reason)


@pytest.fixture(scope="session")
def real():
    folder = Path(os.environ.get("INVENTORY_REAL_DATA", ROOT.parent / "shared" / "real"))
    if not folder.is_dir():
        unavailable("the real files are absent; set INVENTORY_REAL_DATA")
    return folder


@pytest.fixture(scope="session")
def pdf_library():
    try:
        import weasyprint  # noqa: F401
    except OSError:
        unavailable("Pango is not installed")


@pytest.fixture(scope="session")
def synthetic(tmp_path_factory):
    out = tmp_path_factory.mktemp("synthetic")
    inventory.run(SYNTHETIC, out, formats="csv,xlsx,html")
    return out


@pytest.fixture(scope="session")
def veslyansk(tmp_path_factory):
    out = tmp_path_factory.mktemp("veslyansk")
    inventory.run(VESLYANSK, out)
    return out


@pytest.fixture(scope="session", autouse=True)
def _own_cache(tmp_path_factory):
    os.environ.pop("INVENTORY_LANG", None)
    os.environ["INVENTORY_CACHE"] = str(tmp_path_factory.mktemp("cache"))


@pytest.fixture(autouse=True)
def _in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
