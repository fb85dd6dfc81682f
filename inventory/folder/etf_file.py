"""The JSON that the reporting tool exports and imports. All that is not ours passes through unchanged."""

import codecs
import json
import re
from collections import defaultdict
from pathlib import Path
from typing import Any

from inventory.errors import refusal
from inventory.messages import said
from inventory.register.files.finding import read_bytes
from inventory.submission.crt.etf import Variable

_MOST_BYTES = 2 << 30
_EXPORT_AGAIN = said("folder.export_the_inventory_from_the_reporting")


class EtfFile:
    """With no `export`, it starts with the given years and nothing in them."""

    def __init__(self, export: Path | None, years: list[int]) -> None:
        self.content: Any = {
            "data": {"values": [{"inventory_year": str(year), "values": []} for year in years]}
        }
        self._mark, self._is_ascii, self._indent = b"", True, " "
        if export:
            self._read(export)
        self._by_year: dict[str, list[list[dict[str, Any]]]] = defaultdict(list)
        try:
            for own in self.content["data"]["values"]:
                if not all(isinstance(entry, dict) for entry in own["values"]) or not isinstance(
                    own["values"], list
                ):
                    raise TypeError
                self._by_year[str(own["inventory_year"])].append(own["values"])
        except (KeyError, TypeError):
            raise refusal(export, said("folder.has_no_values_by_inventory_year"), _EXPORT_AGAIN) from None

    def _read(self, export: Path) -> None:
        data = read_bytes(export, _MOST_BYTES)
        try:
            self.content = json.loads(data)
        except (ValueError, RecursionError) as error:
            raise refusal(export, said("folder.not_json", error=str(error)[:80]), _EXPORT_AGAIN) from None
        indent = re.match(rb"[^\n{]*\{\r?\n([ \t]*)", data)
        self._mark = codecs.BOM_UTF8 * data.startswith(codecs.BOM_UTF8)
        self._is_ascii, self._indent = data.isascii(), indent[1].decode() if indent else ""

    def has(self, year: int) -> bool:
        return str(year) in self._by_year

    def fill(self, variables: list[Variable]) -> list[Variable]:
        """Returns those that put a notation key in place of a number."""
        replaced, by_year = [], defaultdict[int, dict[str, Variable]](dict)
        for own in variables:
            by_year[own.year][own.variable_uid] = own
        for year, ours in by_year.items():
            lists, seen = self._by_year[str(year)], set()
            for entry in (entry for own in lists for entry in own if str(entry.get("variable_uid")) in ours):
                own, old = (
                    ours[entry["variable_uid"]],
                    entry["value"] if isinstance(entry.get("value"), dict) else {},
                )
                replaced += [own] * (
                    isinstance(own.value, str) and old.get("type") == "number" and bool(old.get("value"))
                )
                entry["value"] = old | own.as_json()
                seen.add(own.variable_uid)
            lists[0] += [
                {"variable_uid": uid, "value": own.as_json()} for uid, own in ours.items() if uid not in seen
            ]
        return replaced

    def write(self, path: Path) -> None:
        separators = (",", ": ") if self._indent else (",", ":")
        text = json.dumps(
            self.content, ensure_ascii=self._is_ascii, indent=self._indent or None, separators=separators
        )
        path.write_bytes(self._mark + text.encode(errors="backslashreplace"))
