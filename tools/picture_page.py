"""Takes the README's picture of the page, on the synthetic example."""

import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from inventory.render.browser import browsers

PICTURE = Path(__file__).parent.parent / "docs" / "page.png"


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        command = [sys.executable, "-m", "inventory", "app", f"{folder}/Inventory", "--no-browser"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                address = server.stdout.readline().strip()
                browser = playwright.chromium.launch(executable_path=next(browsers()))
                page = browser.new_page(locale="en", viewport={"width": 1120, "height": 860})
                page.set_default_timeout(180_000)
                page.goto(address)
                page.click("[value=synthetic]")
                page.goto(f"{address}run")
                page.click("button.primary")
                page.click("a.primary")
                page.wait_for_selector(".figures")
                page.screenshot(path=PICTURE)
            finally:
                server.terminate()


if __name__ == "__main__":
    main()
