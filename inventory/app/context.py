"""What every screen shares: the working folder, the reader's language, and the frame of a page."""

import math
from collections.abc import Sequence
from functools import partial
from typing import Any, Generic, NamedTuple, TypeVar

import flask
from werkzeug.wrappers import Response

from inventory.app.background import Pending
from inventory.app.workspace import Workspace
from inventory.commands.audit import Audit
from inventory.messages import LANGUAGES, Translator, said
from inventory.reference import Reference
from inventory.register.files.cells import address, text_of
from inventory.render.pages import block_functions
from inventory.submission.review.findings import spot_in_words

LANGUAGE_COOKIE = "inventory_language"
_ROWS_ON_A_PAGE, _SECONDS_TO_WAIT = 50, 2.0
Item = TypeVar("Item")


class Busy(Exception):
    """The screen waits for some work, and the page that says so asks again."""

    def __init__(self, step: str) -> None:
        self.step = step


class Page(NamedTuple, Generic[Item]):
    items: Sequence[Item]
    number: int
    pages: int


def workspace() -> Workspace:
    own: Workspace = flask.current_app.config["WORKSPACE"]
    return own


def language() -> str:
    request = flask.request
    choices = (request.cookies.get(LANGUAGE_COOKIE), flask.current_app.config["LANGUAGE"])
    return next(
        (own for own in choices if own in LANGUAGES), request.accept_languages.best_match(LANGUAGES) or "en"
    )


def translator(reference: Reference | None = None) -> Translator:
    """With the names of a job's own reference tables, once a screen has given them."""
    if reference or "text" not in flask.g:
        flask.g.text = (reference or workspace().reference).translator(language())
    text: Translator = flask.g.text
    return text


def finished(work: Pending[Item]) -> Item:
    """A form waits for the work, since what was typed in it would be lost."""
    if not work.wait(None if flask.request.method == "POST" else _SECONDS_TO_WAIT):
        raise Busy(work.step)
    return work.result()


def audit() -> Audit:
    done = finished(workspace().audit())
    translator(done.job.reference)
    return done


def page_of(items: Sequence[Item], size: int = _ROWS_ON_A_PAGE, default: int = 1) -> Page[Item]:
    pages = max(math.ceil(len(items) / size), 1)
    number = min(max(flask.request.args.get("page", default, int), 1), pages)
    return Page(items[(number - 1) * size : number * size], number, pages)


def typed(name: str) -> str:
    return " ".join(flask.request.form.get(name, "").split())


def tell(key: str, **values: Any) -> None:
    workspace().notices.append(said(f"app.{key}", **values))


def back_to(endpoint: str, **values: Any) -> Response:
    return flask.redirect(flask.url_for(endpoint, **values), 303)


def render(name: str, **values: Any) -> str:
    own, text = workspace(), translator()
    notices, own.notices = (own.notices, []) if name != "busy" else ([], own.notices)
    shared = block_functions(text) | {
        "worded": text.worded,
        "name_of": text.name,
        "term_of": text.term,
        "spot_in_words": partial(spot_in_words, text=text),
        "cell_of": lambda row, column: "" if row is None else address(row, column or 0),
        "files_named": own.files_named,
        "as_typed": partial(as_typed, text=text),
    }
    return flask.render_template(
        f"app/{name}.html", language=text.language, workspace=own, notices=notices, **shared, **values
    )


def as_typed(value: Any, text: Translator) -> str:
    """With no separators of thousands, which would break up a year."""
    return text.number(value, ".15g") if isinstance(value, float) else "" if value is None else text_of(value)
