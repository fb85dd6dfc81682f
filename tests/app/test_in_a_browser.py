"""From a messy folder to a downloaded submission and a traced figure, in Chromium."""

import re
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from builders import results_in, value_of
from conftest import unavailable
from forms import REGIONS, district, saved
from playwright.sync_api import expect, sync_playwright

import inventory
from inventory.messages import Translator
from inventory.render.browser import browsers

pytestmark = pytest.mark.slow
_PATIENCE_MS = 180_000


@pytest.fixture
def opened(request):
    if not (browser := next(browsers(), None)):
        unavailable("no Chromium is installed")
    command = [sys.executable, "-m", "inventory", "app", "work", "--no-browser"]
    with (
        subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server,
        sync_playwright() as playwright,
    ):
        try:
            address = server.stdout.readline().strip()
            window = playwright.chromium.launch(executable_path=browser).new_context(
                locale=request.param, viewport={"width": 1280, "height": 640}
            )
            page, faults = window.new_page(), []
            page.set_default_timeout(_PATIENCE_MS)
            page.on("console", lambda own: faults.append(own.text))
            page.on("pageerror", faults.append)
            page.on("request", lambda own: own.url.startswith((address, "data:")) or faults.append(own.url))
            page.goto(address)
            yield page, Translator(request.param)
            assert faults == []
        finally:
            server.terminate()


def check_screen(page, text):
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    if text.language == "ru":
        shown = re.sub(
            r"register/data|\S+\.[a-z]+\b|\.zip|work|English|Excel|Word|dBASE|results|report|inventory|crt|fra",
            "",
            page.inner_text("body"),
        )
        assert not re.findall("[a-z_]{3,}", shown)


@pytest.mark.parametrize("opened", ["en", "ru"], indirect=True)
def test_the_whole_job(opened):
    page, text = opened
    files = district(years=(2018, 2019), regions=REGIONS[:1])
    right = inventory.run(saved(files))
    files["data/2018/Пермский край/Веслянское.xlsx"][8][0] = "Сасна"
    rows = files["data/2019/Пермский край/Гайнское.xlsx"]
    rows[9][12] = round(rows[9][12] * 10, 1)
    saved(files)

    def press(key, role="link", **values):
        check_screen(page, text)
        with page.expect_navigation():
            page.get_by_role(role, name=text(key, **values)).last.press("Enter")

    check_screen(page, text)
    page.set_input_files("input[webkitdirectory]", "data")
    expect(page.get_by_label(text("app.ask_species"))).to_have_value("pine", timeout=_PATIENCE_MS)
    press("app.apply", "button")
    press("app.to_check", count=1)
    page.get_by_role("link", name="M10").click()
    expect(page.locator("td:target.flagged.number_counted")).to_be_in_viewport()
    press("app.back_to_check")
    page.get_by_label(text("app.reason")).fill("Опечатка")
    press("app.correct", "button")
    press("app.to_settings")
    page.get_by_label(text("settings.submission.year")).fill("2027")
    press("app.save", "button")
    press("app.to_run")
    press("app.calculate", "button")
    page.get_by_role("link", name=text("app.after_run")).click()
    page.locator(".figures").wait_for()
    check_screen(page, text)
    page.locator(".figures a").first.click()
    net = value_of(right, "net_co2", 2018)
    expect(page.locator(".lead")).to_contain_text(text.number(net, ",.0f"), timeout=_PATIENCE_MS)
    expect(page.locator("main")).to_contain_text(
        re.compile(r"register/data/2019/Пермский край/[^/]+\.xlsx Лист1![A-Z]\d+")
    )
    check_screen(page, text)
    page.go_back()
    press("app.documents")
    check_screen(page, text)
    with page.expect_download() as download:
        page.get_by_role("link", name=text("app.download_all")).click()
    with zipfile.ZipFile(download.value.path()) as archive:
        archive.extractall("downloaded")
    assert all(
        Path("downloaded/results", own).exists()
        for own in ("crt/2018.xlsx", "fra.xlsx", "report.pdf", "report.docx")
    )
    assert results_in("downloaded/results")["value"].tolist() == pytest.approx(right["value"].tolist())
    assert inventory.run("work/scenario.yaml", strict=True)["value"].tolist() == pytest.approx(
        right["value"].tolist()
    )


@pytest.mark.parametrize("opened", ["en"], indirect=True)
def test_a_dropped_file_is_read(opened):
    page, _ = opened
    page.evaluate("""() => {
        const dataTransfer = new DataTransfer();
        const table = "year,region,species,age_group,area_ha,stock_m3\\n2020,Perm,pine,mature,10,2000";
        dataTransfer.items.add(new File([table], "Пермь.csv"));
        document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
    }""")
    page.get_by_role("link", name="register/Пермь.csv").click()
    expect(page.locator(".grid .number_counted")).to_have_text(["10", "2000"], timeout=_PATIENCE_MS)
