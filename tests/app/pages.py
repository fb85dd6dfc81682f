"""The page without a browser."""

import html
import io
import re
import time
from pathlib import Path

from inventory.app.server import create_app

TOKEN, ORIGIN = "secret", "http://127.0.0.1:8123"


class Visitor:
    def __init__(self, folder="work", language="en"):
        Path(folder).mkdir(exist_ok=True)
        self.app = create_app(Path(folder), TOKEN, 8123)
        self.client, self.language = self.app.test_client(), language

    def request(self, path, data=None, **headers):
        headers = {"Accept-Language": self.language} | headers
        return self.client.open(
            f"/{TOKEN}/{path}",
            base_url=ORIGIN,
            method="GET" if data is None else "POST",
            data=data,
            headers=headers,
        )

    def get(self, path=""):
        while 'http-equiv="refresh"' in (page := self.request(path).text):
            time.sleep(0.1)
        return page

    def post(self, path, **data):
        answer = self.request(path, data)
        return self.get(answer.location.split(f"/{TOKEN}/")[1]) if answer.status_code == 303 else answer.text

    def upload(self, files, kind="extracts", path="upload"):
        return self.post(
            path, kind=kind, files=[(io.BytesIO(content), name) for name, content in files.items()]
        )


def words(page):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", page)).split())


def hidden(page, name):
    return re.findall(rf'name="{name}" value="([^"]*)"', page)
