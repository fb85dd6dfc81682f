"""Changes a scenario's text in place, so that all else in it stays as someone wrote it.

A library that loads and dumps YAML would rewrite what the scenario reads in its own way, such as `{Perm: 0,8}`.
"""

import copy
import math
import re
from collections.abc import Sequence
from functools import cache, partial, reduce
from pathlib import Path
from typing import Any

import yaml

from inventory.errors import InputError, refusal
from inventory.messages import said
from inventory.register.scenario_file import Location, parsed, plain_key, scenario_text, validated

Keys = Sequence[str]


def _inline(value: Any) -> str:
    return yaml.safe_dump(
        [value], default_flow_style=True, allow_unicode=True, width=math.inf, sort_keys=False
    ).strip()[1:-1]


def _lines(key: str, value: Any, indent: str) -> str:
    start = f"\n{indent}{_inline(key)}:"
    if isinstance(value, dict):
        return start + "".join(_lines(name, own, f"{indent}  ") for name, own in value.items())
    if isinstance(value, list):
        return start + "".join(f"\n{indent}  - {_inline(own)}" for own in value)
    return f"{start} {_inline(value)}"


def _nested(keys: Keys, value: Any) -> Any:
    return reduce(lambda inner, key: {key: inner}, reversed(keys), value)


def _has_settings(text: str) -> bool:
    return bool(re.search(r"(?m)^ *[^#\s]", text))


def _comments(text: str) -> list[tuple[int, str]]:
    """With where each starts."""
    bare = list(text)
    for token in yaml.scan(text, yaml.BaseLoader):
        if isinstance(token, yaml.ScalarToken):
            span = slice(token.start_mark.index, token.end_mark.index)
            bare[span] = re.sub(r".", " ", text[span])
    return [(own.start(), own[0]) for own in re.finditer("#.*", "".join(bare))]


def _end(node: yaml.Node) -> int:
    """A block's own end mark lies past the comments that follow it."""
    while isinstance(node, yaml.CollectionNode) and not node.flow_style:
        node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
    end: int = node.end_mark.index
    return end


def _without_blanks(values: Any) -> Any:
    if isinstance(values, dict):
        kept = {key: _without_blanks(own) for key, own in values.items()}
        return {key: own for key, own in kept.items() if own not in (None, {}, [])}
    return list(map(_without_blanks, values)) if isinstance(values, list) else values


class ScenarioText:
    """Each change is read back. One that would touch anything else, as under a YAML alias, is refused."""

    def __init__(self, path: Path) -> None:
        self.path, exists = path, path.exists()
        self.text = scenario_text(path) + "\n" if exists else ""
        self._newline = "\r\n" if exists and b"\r\n" in path.read_bytes() else "\n"
        self._parsed = cache(partial(parsed, path))  # a form asks for many keys of one text

    def _values(self, text: str) -> dict[str, Any]:
        return self._parsed(text).values if _has_settings(text) else {}

    def get(self, keys: Location) -> Any:
        """As it is written: texts, in lists and mappings. None if it is not there."""
        value: Any = self._values(self.text)
        for key in keys:
            value = value.get(key) if isinstance(value, dict) else None
        return value

    def items(self, keys: Keys) -> list[Any]:
        value = self.get(tuple(keys))
        return value if isinstance(value, list) else [] if value is None else [value]

    def sources(self, key: str) -> list[dict[str, Any]]:
        """The entries of a list of files, each with its `path`."""
        return [{"path": ""} | own if isinstance(own, dict) else {"path": own} for own in self.items([key])]

    def _find(self, keys: Keys) -> tuple[yaml.Node | None, Keys]:
        """The deepest node on the way that is there, and the keys that lead on from it."""
        node: yaml.Node | None = self._parsed(self.text).root if _has_settings(self.text) else None
        while keys and isinstance(node, yaml.MappingNode):
            inner = next((value for key, value in node.value if plain_key(key.value) == keys[0]), None)
            if inner is None:
                break
            node, keys = inner, keys[1:]
        return node, keys

    def _replaced(self, start: int, end: int, new: str) -> str:
        """The comments of the old text move to the end of the line."""
        comments = [own for at, own in _comments(self.text) if start <= at < end]
        rest, _, below = self.text[end:].partition("\n")
        return "\n".join([self.text[:start] + new + rest, *comments, below])

    def _with_entry(self, node: yaml.CollectionNode, inline: str, lines: str) -> str:
        if node.flow_style:
            last = node.value[-1] if node.value else None
            at = _end(last[1] if isinstance(last, tuple) else last) if last else node.end_mark.index - 1
            return self._replaced(at, at, ", " * bool(last) + inline)
        at = self.text.index("\n", _end(node) - 1)
        return self._replaced(at, at, lines)

    def set(self, keys: Keys, value: Any) -> None:
        """None gives a setting its default again."""
        keys = list(map(plain_key, keys))
        node, rest = self._find(keys)
        if value is None and (rest or node is None):
            return
        if value is None and node and (start := self._start_of_line(keys)) is not None:
            text = self._without(start, node)
        elif node is None or (len(rest) == len(keys) and not getattr(node, "flow_style", False)):
            text = self.text.rstrip("\n") + _lines(keys[0], _nested(keys[1:], value), "") + "\n"
        elif rest and isinstance(node, yaml.MappingNode):
            inner = _nested(rest[1:], value)
            lines = _lines(rest[0], inner, " " * node.start_mark.column)
            text = self._with_entry(node, f"{_inline(rest[0])}: {_inline(inner)}", lines)
        else:
            start = len(self.text[: node.start_mark.index].rstrip(" "))
            end = len(self.text[: _end(node)].rstrip("\n"))
            if isinstance(node, yaml.CollectionNode) and not node.flow_style:
                start = self._after_key(start)
            text = self._replaced(start, max(start, end), f" {_inline(_nested(rest, value))}")
        self._take(text.lstrip("\n"), keys, value)

    def _start_of_line(self, keys: Keys) -> int | None:
        """Where the line before a key's ends. None for a key inside braces, or on the first line."""
        parent, _ = self._find(keys[:-1])
        assert isinstance(parent, yaml.MappingNode)
        key = next(own for own, _ in parent.value if plain_key(own.value) == keys[-1])
        return (
            None
            if parent.flow_style or not key.start_mark.line
            else self.text.rindex("\n", 0, key.start_mark.index)
        )

    def _without(self, start: int, node: yaml.Node) -> str:
        """A comment after the node keeps a line of its own."""
        end = len(self.text[: _end(node)].rstrip("\n"))
        return self._replaced(start, end, "\n" * (self.text[end] != "\n"))

    def _after_key(self, start: int) -> int:
        colons = (own for own in yaml.scan(self.text, yaml.BaseLoader) if isinstance(own, yaml.ValueToken))
        return int(max(own.end_mark.index for own in colons if own.end_mark.index <= start))

    def append(self, keys: Keys, item: Any) -> None:
        node, rest = self._find(keys)
        items = [*self.items(keys), item]
        if rest or not isinstance(node, yaml.SequenceNode):
            self.set(keys, items)
        else:
            column = self.text.split("\n")[node.start_mark.line].find("-")
            self._take(
                self._with_entry(node, _inline(item), f"\n{' ' * column}- {_inline(item)}"), keys, items
            )

    def remove(self, keys: Keys, position: int) -> None:
        node, _ = self._find(keys)
        items = [own for at, own in enumerate(self.items(keys)) if at != position]
        if not isinstance(node, yaml.SequenceNode) or node.flow_style:
            self.set(keys, items or None)
        else:
            item = node.value[position]
            start = self.text.rindex("\n", 0, self.text.rindex("-", 0, item.start_mark.index))
            self._take(self._without(start, item), keys, items)

    def keep_as_comment(self, key: str, entry: Any) -> None:
        self.text += f"# {key}: [{_inline(entry)}]\n"

    def _take(self, text: str, keys: Keys, value: Any) -> None:
        expected = inner = copy.deepcopy(self._values(self.text))
        for key in keys[:-1]:
            inner[key] = inner[key] if isinstance(inner.get(key), dict) else {}
            inner = inner[key]
        inner[keys[-1]] = self._values(f"name: {_inline(value)}").get("name")
        try:
            is_right = _without_blanks(self._values(text)) == _without_blanks(expected)
            is_right &= sorted(own for _, own in _comments(text)) == sorted(
                own for _, own in _comments(self.text)
            )
        except InputError:
            is_right = False
        if not is_right:
            raise refusal(
                f"{self.path.name} ({'.'.join(keys)})", said("app.cannot_edit"), said("app.edit_by_hand")
            )
        self.text = text

    def save(self) -> None:
        """Only a valid scenario is written, and never half of one."""
        values, lines, _ = self._parsed(self.text)
        validated(values, self.path.name, lines)
        draft = self.path.with_name(f".{self.path.name}.new")
        draft.write_text(self.text, encoding="utf-8", newline=self._newline)
        draft.replace(self.path)
