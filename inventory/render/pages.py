"""A document as one self-contained HTML page."""

import base64
from pathlib import Path
from typing import Any, NamedTuple

import jinja2
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from inventory.errors import refusal
from inventory.messages import Translator, said
from inventory.paths import TEMPLATES
from inventory.register.files.finding import read_bytes
from inventory.render import charts, clock
from inventory.submission.entries import Entry
from inventory.submission.model import Column, Document, Interval, Marked, Picture, Stated
from inventory.submission.precision import fixed, interval_texts

_LOGO_TYPES = {".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".svg": "image/svg+xml"}
_LOGO_BYTES = 10 << 20


class Look(NamedTuple):
    """A user's own folder of templates, and logo."""

    templates: Path | None = None
    logo: Path | None = None

    def logo_uri(self) -> str:
        if not self.logo:
            return ""
        if self.logo.suffix.lower() not in _LOGO_TYPES:
            raise refusal(self.logo, said("folder.logo_must_be_png"), said("folder.convert_it"))
        return _data_uri(_LOGO_TYPES[self.logo.suffix.lower()], read_bytes(self.logo, _LOGO_BYTES))


class Shown(NamedTuple):
    text: str
    range: str = ""
    mark: str = ""
    is_marked: bool = False


def _data_uri(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def shown(value: Any, column: Column, text: Translator) -> Shown:
    if isinstance(value, Marked):
        return shown(value.value, column, text)._replace(is_marked=True)
    if isinstance(value, Interval):
        return Shown(*interval_texts(value, text), value.mark)
    if isinstance(value, Stated):
        return Shown(fixed(*value, text))
    if isinstance(value, Entry):
        value = value.value
    if value is None or value != value:
        return Shown("")
    if isinstance(value, str) or column.decimals is None:
        return Shown(str(value))
    return Shown(text.number(value, f",.{column.decimals_of(value)}f"))


def closing_note(document: Document, text: Translator) -> str:
    return " ".join([*document.closing, *[text("report.translated")] * (text.language != "en")])


def _css_string(text: str) -> Markup:
    return Markup('"' + "".join(own if own.isalnum() else f"\\{ord(own):06x}" for own in text) + '"')


def block_functions(text: Translator) -> dict[str, Any]:
    """What blocks.html calls."""
    return {
        "text": lambda key, **values: text(key, **values),
        "kind": lambda block: "Picture" if isinstance(block, Picture) else type(block).__name__,
        "shown": lambda value, column=None: shown(value, column or Column(""), text),
        "picture": lambda block: _data_uri("image/svg+xml", charts.svg(block, text)),
    }


def html_of(document: Document, text: Translator, look: Look | None = None) -> str:
    look = look or Look()
    if look.templates and not look.templates.is_dir():
        raise refusal(
            look.templates, said("folder.no_such_folder_of_templates"), said("folder.check_report_templates")
        )
    # The sandbox keeps a template from reaching files or code through the objects that it is given.
    folders = [*filter(None, [look.templates]), TEMPLATES]
    environment = SandboxedEnvironment(
        loader=jinja2.FileSystemLoader(folders, encoding="utf-8-sig"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )

    try:
        return environment.get_template("report.html").render(
            document=document,
            language=text.language,
            **block_functions(text),
            logo=look.logo_uri(),
            closing=closing_note(document, text),
            css_string=_css_string,
            created=clock.now(),
        )
    except (jinja2.TemplateError, UnicodeDecodeError) as error:
        if not look.templates:
            raise
        place = str(getattr(error, "filename", None) or look.templates)
        if isinstance(error, jinja2.TemplateSyntaxError):
            place = said("places.line", path=place, line=error.lineno)
        raise refusal(
            place, said("folder.template_fails", error=error), said("folder.compare_it_with_the_shipped_one")
        ) from None
