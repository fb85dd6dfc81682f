"""A self-contained HTML page as PDF. As a program, it converts standard input to standard output."""

import contextlib
import io
import logging
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator

from inventory.messages import said
from inventory.render.browser import BROWSER_VARIABLE, printed_by_browser

# A shorter page is laid out in about the time that another process needs to start.
_LONG_PAGE_CHARACTERS = 300_000
_PANGO_HELP = {
    "darwin": said("folder.run_brew_install_pango"),
    "linux": said("folder.run_sudo_apt_install_libpango_1"),
}


class NoPdfLibraryError(Exception):
    def __init__(self) -> None:
        pango = said("folder.for_pango", how=how) if (how := _PANGO_HELP.get(sys.platform)) else ""
        super().__init__(said("folder.no_pdf", variable=BROWSER_VARIABLE, pango=pango))


def pdf_of(html: str) -> bytes:
    try:
        with contextlib.redirect_stdout(io.StringIO()):  # it prints its own advice when Pango is missing
            import weasyprint
    except (OSError, ImportError):
        if printed := printed_by_browser(html):
            return printed
        raise NoPdfLibraryError from None
    logging.getLogger("fontTools").setLevel(logging.ERROR)
    # Everything is in the page itself, so no address and no file is ever fetched.
    page = weasyprint.HTML(string=html, url_fetcher=weasyprint.URLFetcher(allowed_protocols=["data"]))
    content: bytes = page.write_pdf()
    return content


@contextlib.contextmanager
def started_pdf(html: str) -> Iterator[Callable[[], bytes]]:
    """Lays out a long page on another core. Yields the function that waits for its PDF."""
    with tempfile.TemporaryFile() as page, tempfile.TemporaryFile() as result:
        process = None
        if len(html) > _LONG_PAGE_CHARACTERS and sys.executable:
            page.write(html.encode())
            page.seek(0)
            with contextlib.suppress(OSError):
                command = [sys.executable, "-P", "-m", __name__]
                process = subprocess.Popen(command, stdin=page, stdout=result, stderr=subprocess.DEVNULL)

        def finished() -> bytes:
            if process and process.wait() == 0:
                result.seek(0)
                if (content := result.read()).startswith(b"%PDF"):
                    return content
            return pdf_of(html)  # whatever stopped the other process is raised here, with its message

        try:
            yield finished
        finally:
            if process:
                process.kill()
                process.wait()


if __name__ == "__main__":
    sys.stdout.buffer.write(pdf_of(sys.stdin.buffer.read().decode()))
