"""What keeps other sites, other users of the machine and other folders out."""

import hashlib
import hmac
from collections.abc import Iterable
from pathlib import Path, PureWindowsPath
from typing import Any

import flask
from werkzeug.wrappers import Response

from inventory.messages import LANGUAGES, Translator

_POLICY = (
    "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; img-src data:; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
# A report or a user's own file, which may hold anything.
FILE_POLICY = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'"


class Gate:
    """The token is the first step of every path. A cookie would also go to other programs on this machine."""

    def __init__(self, app: Any, token: str, port: int) -> None:
        self.app, self.token = app, token
        self.hosts = [f"{name}:{port}" for name in ("127.0.0.1", "localhost")]

    def __call__(self, environ: dict[str, Any], start_response: Any) -> Iterable[bytes]:
        token, _, rest = environ.get("PATH_INFO", "").removeprefix("/").partition("/")
        host = environ.get("HTTP_HOST", "")
        if (
            host not in self.hosts
            or environ.get("HTTP_ORIGIN", f"http://{host}") != f"http://{host}"
            or not hmac.compare_digest(token.encode(), self.token.encode())
        ):
            text = "\n".join(Translator(own)("app.forbidden") for own in LANGUAGES)
            return Response(text, 403, mimetype="text/plain")(environ, start_response)
        answer: Iterable[bytes] = self.app(
            environ | {"SCRIPT_NAME": f"/{token}", "PATH_INFO": f"/{rest}"}, start_response
        )
        return answer


def with_safe_headers(response: flask.Response) -> flask.Response:
    response.headers.setdefault("Content-Security-Policy", _POLICY)
    response.headers["X-Content-Type-Options"] = "nosniff"
    response.headers["Referrer-Policy"] = "same-origin"
    return response


def digest_of(value: object) -> str:
    """A form names its subject by this, so that it cannot hit another one after the files have changed."""
    return hashlib.sha256(repr(value).encode()).hexdigest()[:16]


def steps_of(name: str) -> list[str]:
    """Those of a path that a request gives. It must lead down from the working folder on any system."""
    steps = name.replace("\\", "/").split("/")
    if PureWindowsPath(name).anchor or any(
        not own.strip(". ") or "\0" in own or len(own) > 250 for own in steps
    ):
        flask.abort(400)
    return steps


def inside(folder: Path, name: str) -> Path:
    """A link that leads out of the folder is refused too."""
    path = folder.joinpath(*steps_of(name))
    if not path.resolve().is_relative_to(folder):
        flask.abort(400)
    return path
