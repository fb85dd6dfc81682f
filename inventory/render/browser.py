"""Prints a page with an installed Edge, Chrome or Chromium, which is kept off the network."""

import contextlib
import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

BROWSER_VARIABLE = "INVENTORY_BROWSER"
_ON_PATH = (
    "msedge",
    "microsoft-edge",
    "chrome",
    "google-chrome",
    "google-chrome-stable",
    "chromium",
    "chromium-browser",
)
_ON_WINDOWS = (
    "Microsoft/Edge/Application/msedge.exe",
    "Google/Chrome/Application/chrome.exe",
    "Chromium/Application/chrome.exe",
)
_ON_MAC = ("Microsoft Edge", "Google Chrome", "Chromium")
_OPTIONS = (
    "--headless", "--disable-gpu", "--no-first-run", "--no-pdf-header-footer", "--generate-pdf-document-outline",
    "--disable-extensions", "--disable-background-networking", "--disable-component-update", "--disable-sync",
    "--disable-quic", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND",
)  # fmt: skip
# A user's template may name a file or an address. Nothing but the page itself is loaded, and no script runs.
_POLICY = """<!DOCTYPE html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy"
content="default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'">"""
_MOST_SECONDS = 300


def browsers() -> Iterator[str]:
    if chosen := os.environ.get(BROWSER_VARIABLE):
        yield chosen
        return
    yield from filter(None, map(shutil.which, _ON_PATH))
    folders = filter(None, map(os.environ.get, ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA")))
    places = [Path(folder, own) for folder in folders for own in _ON_WINDOWS]
    places += [Path(f"/Applications/{own}.app/Contents/MacOS/{own}") for own in _ON_MAC]
    yield from (str(own) for own in places if own.is_file())


def printed_by_browser(html: str) -> bytes | None:
    """None if no browser is installed, or none could do it."""
    # Chromium's sandbox does not start for the superuser.
    as_root = ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    for browser in browsers():
        with (
            contextlib.suppress(OSError, subprocess.SubprocessError),
            tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name,
        ):
            page, result = Path(name, "page.html"), Path(name, "page.pdf")
            page.write_bytes((_POLICY + html).encode())
            files = [f"--user-data-dir={Path(name, 'profile')}", f"--print-to-pdf={result}", page.as_uri()]
            subprocess.run(
                [browser, *_OPTIONS, *as_root, *files],
                stdin=subprocess.DEVNULL,
                capture_output=True,
                timeout=_MOST_SECONDS,
                check=False,
            )
            if (content := result.read_bytes()).startswith(b"%PDF"):
                return content
    return None
