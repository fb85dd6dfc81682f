"""Puts the screens together, and serves them on loopback."""

import logging
import secrets
import socket
import webbrowser
from pathlib import Path
from typing import Any

import flask
import waitress
from werkzeug.exceptions import HTTPException

from inventory.app import guards
from inventory.app.context import LANGUAGE_COOKIE, Busy, render
from inventory.app.screens import check, downloads, files, results, run, settings, sheet
from inventory.app.workspace import Workspace
from inventory.commands import log
from inventory.commands.options import language_of
from inventory.errors import InputError, refusal
from inventory.messages import LANGUAGES, said
from inventory.paths import TEMPLATES

LOOPBACK = "127.0.0.1"
MOST_UPLOAD_BYTES = 512 << 20
_MOST_FORM_PARTS = 5000


def create_app(folder: Path, token: str, port: int, lang: str | None = None) -> flask.Flask:
    app = flask.Flask(__name__, template_folder=TEMPLATES, static_folder=TEMPLATES / "app" / "static")
    app.config.update(
        MAX_CONTENT_LENGTH=MOST_UPLOAD_BYTES,
        MAX_FORM_PARTS=_MOST_FORM_PARTS,
        WORKSPACE=Workspace(folder),
        LANGUAGE=lang,
    )
    app.jinja_options = {"trim_blocks": True, "lstrip_blocks": True}
    app.wsgi_app = guards.Gate(app.wsgi_app, token, port)  # type: ignore[method-assign]
    for screen in (files, sheet, check, settings, run, results, downloads):
        app.register_blueprint(screen.screen)
    app.after_request(guards.with_safe_headers)
    app.add_url_rule("/language/<language>", view_func=_choose_language)
    app.register_error_handler(Exception, _failure)
    return app


def _choose_language(language: str) -> Any:
    request = flask.request
    is_ours = (request.referrer or "").startswith(request.url_root)
    response = flask.redirect(request.referrer if is_ours else flask.url_for("files.show"))
    if language in LANGUAGES:
        response.set_cookie(LANGUAGE_COOKIE, language, samesite="Strict", httponly=True)
    return response


def _failure(error: Exception) -> Any:
    if isinstance(error, Busy):
        return render("busy", step=error.step)
    if isinstance(error, InputError):
        return render("failed", problems=error.problems), 400
    if isinstance(error, HTTPException):
        key = {404: "not_found", 413: "too_large"}.get(error.code or 0, "bad_request")
        return render("failed", reason=said(f"app.{key}", most=MOST_UPLOAD_BYTES >> 20)), error.code or 400
    if isinstance(error, OSError):
        return render("failed", reason=said("app.cannot_write", file=error.filename or "", reason=error)), 500
    log.error("", exc_info=error)
    return render("failed", reason=said("app.fault", reason=f"{type(error).__name__}: {error}")), 500


def serve(folder: Path, port: int, lang: str | None, *, opens_browser: bool) -> None:
    language, token = language_of(lang), secrets.token_urlsafe(24)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise refusal(
            folder, said("app.no_folder", reason=error), said("commands.choose_another_folder")
        ) from None
    try:
        listener = socket.create_server((LOOPBACK, port))
    except OSError as error:
        raise refusal(
            f"--port {port}", said("app.no_port", reason=error), said("app.leave_port_out")
        ) from None
    port = listener.getsockname()[1]
    app, address = create_app(folder, token, port, language), f"http://{LOOPBACK}:{port}/{token}/"
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    server = waitress.create_server(
        app, sockets=[listener], threads=8, max_request_body_size=2 * MOST_UPLOAD_BYTES
    )
    print(address, flush=True)
    log.warning(said("app.started"))
    if opens_browser:
        webbrowser.open(address)
    try:
        server.run()
    finally:
        app.config["WORKSPACE"].cancel_task()
