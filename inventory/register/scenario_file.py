"""Reads a scenario from YAML, and names the line of each mistake."""

import re
import typing
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

import yaml
from pydantic import BaseModel, ValidationError

from inventory.errors import InputError, Problem, refusal, suggestion
from inventory.messages import catalogue, reason_of, said
from inventory.reference import spelling
from inventory.register import limits
from inventory.register.files.finding import read_bytes
from inventory.scenario import Scenario, Validated, reads_two_ways
from inventory.text_files import decode

Location = tuple[str | int, ...]
_UNREADABLE = said("scenario.unreadable_character")


def load_scenario(path: Path) -> Scenario:
    values, lines, _ = parsed(path, scenario_text(path))
    return validated(values, str(path), lines)


def scenario_text(path: Path) -> str:
    try:
        return _plain_indents(decode(read_bytes(path, limits.SCENARIO_BYTES)))
    except ValueError as error:
        raise refusal(path, reason_of(error), said("scenario.save_the_scenario_as_text")) from None


class Parsed(NamedTuple):
    """The settings as texts, the line of each, and their nodes, in which a decimal comma is part of its number."""

    values: dict[str, Any]
    lines: dict[Location, int]
    root: yaml.MappingNode


def plain_key(key: str) -> str:
    return spelling.one_alphabet(spelling.tidy(key))


def parsed(path: Path, text: str) -> Parsed:
    builder = _Builder(path, text)
    try:
        root = yaml.compose(text, yaml.BaseLoader)
    except RecursionError:
        raise builder.too_large() from None
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        cause = said("scenario.not_valid_yaml", error=getattr(error, "problem", None) or _UNREADABLE)
        remedy = said("scenario.check_the_indentation")
        raise refusal(
            said("places.line", path=path, line=mark.line + 1) if mark else path, cause, remedy
        ) from None
    if not isinstance(root, yaml.MappingNode):
        raise refusal(
            path, said("scenario.scenario_must_hold_keys_and_values"), said("scenario.start_with_extracts")
        )
    return Parsed(builder.build(root, ()), builder.lines, root)


def _plain_indents(text: str) -> str:
    """Editors and web pages leave tabs and no-break spaces, which YAML does not take as spaces."""
    return "\n".join(line.replace("\u00a0", " ").expandtabs(2).rstrip() for line in text.splitlines())


class _Builder:
    """Builds plain text values, so that YAML cannot turn the notation key NO into false."""

    def __init__(self, path: Path, text: str) -> None:
        self.path, self.text = path, text
        self.lines: dict[Location, int] = {}
        self._values = 0

    def too_large(self) -> InputError:
        limit = said(
            "scenario.values_or_levels",
            scenario_values=limits.SCENARIO_VALUES,
            scenario_depth=limits.SCENARIO_DEPTH,
        )
        return refusal(
            self.path,
            said("scenario.scenario_expands_past_the_limit", limit=limit),
            said("scenario.use_fewer_yaml_aliases"),
        )

    def build(self, node: yaml.Node, location: Location) -> Any:
        self._values += 1
        if self._values > limits.SCENARIO_VALUES or len(location) > limits.SCENARIO_DEPTH:
            raise self.too_large()
        self.lines.setdefault(location, node.start_mark.line + 1)
        if isinstance(node, yaml.SequenceNode):
            return [self.build(item, (*location, index)) for index, item in enumerate(node.value)]
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, location)
        return None if not node.style and node.value in ("", "~", "null") else node.value  # type: ignore[attr-defined]

    def _mapping(self, node: yaml.MappingNode, location: Location) -> dict[str, Any]:
        merged: dict[str, Any] = {}
        own: dict[str, Any] = {}
        if node.flow_style:
            self._mend_commas(node, location)
        for key_node, value_node in node.value:
            place = self._place(key_node)
            if not isinstance(key_node, yaml.ScalarNode):
                raise refusal(
                    place, said("scenario.key_must_be_plain_text"), said("scenario.write_it_as_key")
                )
            key = plain_key(key_node.value)
            if key in own:
                raise refusal(
                    place, said("scenario.key_is_given_twice", name=key), said("scenario.keep_one_of_them")
                )
            self.lines[*location, key] = key_node.start_mark.line + 1
            value = self.build(value_node, (*location, key))
            if key == "<<" and isinstance(value, dict):
                merged |= value
            else:
                own[key] = value
        # An empty key stays only if it is misspelt at the top level, so that it is reported.
        return {
            key: value
            for key, value in (merged | own).items()
            if value is not None or not (location or key in Scenario.model_fields)
        }

    def _place(self, node: yaml.Node) -> str:
        return said("places.line", path=self.path, line=node.start_mark.line + 1)

    def _mend_commas(self, node: yaml.MappingNode, location: Location) -> None:
        """Inside braces every comma ends an entry, so YAML reads {Perm: 0,8} as Perm: 0 and a key 8.

        Joins such numbers, in place so that aliases of them agree, and refuses every other loose piece.
        """
        entries: list[tuple[yaml.Node, yaml.Node]] = []
        for key, value in node.value:
            if not (isinstance(key, yaml.ScalarNode) and _is_plain(value, "")):
                entries.append((key, value))
            elif self.text[value.start_mark.index - 1] != ":":
                self._join_decimals(entries[-1][1] if entries else None, key)
            elif plain_key(key.value) in _keys_at(location):
                entries.append((key, value))  # a setting that is left blank keeps its default
            else:
                raise self._loose(key)
        node.value = entries

    def _join_decimals(self, whole: yaml.Node | None, piece: yaml.ScalarNode) -> None:
        if whole is None or not (_is_plain(whole, r"[-+−]?\d[\d ,.]*") and _is_plain(piece, r"\d[\d.eE+-]*")):
            raise self._loose(piece)
        number = f"{whole.value},{piece.value}"
        if reads_two_ways(number):
            remedy = said("scenario.write_thousands_with_no_comma")
            raise refusal(self._place(whole), said("scenario.can_be_read_two_ways", number=number), remedy)
        is_adjacent = piece.start_mark.index == whole.end_mark.index + 1
        if not (is_adjacent and re.fullmatch(r"[-+−]?\d+( \d{3})*,\d+", number)):
            cause = said("scenario.after_may_be_part", value=piece.value, before=whole.value)
            remedy = said("scenario.write_decimals_with_a_point")
            raise refusal(self._place(piece), cause, remedy)
        whole.value, whole.end_mark = number, piece.end_mark

    def _loose(self, piece: yaml.ScalarNode) -> InputError:
        remedy = said("scenario.inside_a_comma_ends_an_entry")
        return refusal(
            self._place(piece), said("scenario.read_as_a_key_with_no", value=piece.value[:80]), remedy
        )


def _is_plain(node: yaml.Node, pattern: str) -> bool:
    """Whether the node is text with no quotes that fits the pattern."""
    return isinstance(node, yaml.ScalarNode) and not node.style and bool(re.fullmatch(pattern, node.value))


def validated(
    settings: Any,
    origin: str,
    lines: Mapping[Location, int] | None = None,
    state: Validated = Validated.NOT_YET,
) -> Scenario:
    try:
        return Scenario.model_validate(settings, context=state)
    except ValidationError as error:
        raise InputError(*(_problem(dict(item), origin, lines or {}) for item in error.errors())) from None


def _problem(error: dict[str, Any], origin: str, lines: Mapping[Location, int]) -> Problem:
    location = tuple(step for step in error["loc"] if not re.fullmatch(r"\[\w+\]", str(step)))
    line = next((lines[location[:end]] for end in range(len(location), 0, -1) if location[:end] in lines), 0)
    dotted = ".".join(step for step in location if isinstance(step, str))
    place = (
        said("scenario.line_origin", origin=origin, line=line, dotted=dotted)
        if line
        else f"{origin} ({dotted})"
    )
    if error["type"] == "extra_forbidden":
        remedy = suggestion(str(location[-1]), _keys_at(location[:-1]))
        return Problem(place, said("scenario.unknown_key", location=location[-1]), remedy)
    if error["type"] == "missing":
        return Problem(place, said("scenario.key_is_missing", location=location[-1]), said("scenario.add_it"))
    bounds, kind = error.get("ctx", {}), re.sub(r"_(parsing|from_float)$", "_type", error["type"])
    if "expected" in bounds:
        bounds["expected"] = bounds["expected"].replace("' or '", "', '")
    rule = said(f"scenario.{kind}", **bounds) if kind in catalogue("scenario") else f"{error['msg']}."
    return Problem(place, said("scenario.does_not_fit", input=repr(str(error["input"])[:80])), rule)


def _keys_at(location: Location) -> list[str]:
    model: type[BaseModel] = Scenario
    for step in location:
        if step in model.model_fields:
            model = _model_in(model.model_fields[str(step)].annotation) or model
    return list(model.model_fields)


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, typing.get_args(annotation))), None)
