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

# The keys and the positions in lists that lead to a setting, as ("extracts", 0, "year").
Location = tuple[str | int, ...]
_UNREADABLE = said("scenario.unreadable_character")
_EMPTY_WORDS = ("", "~", "null")
_MERGE_KEY = "<<"
_LONGEST_QUOTE = 80
# What may stand before and after a comma that YAML has cut a number at, and the number that may come of them.
_BEFORE_COMMA = r"[-+−]?\d[\d ,.]*"
_AFTER_COMMA = r"\d[\d.eE+-]*"
_WITH_DECIMAL_COMMA = r"[-+−]?\d+( \d{3})*,\d+"


def load_scenario(path: Path) -> Scenario:
    """The scenario in a YAML file. Its mistakes are refused, each with its line."""
    values, lines, _ = parsed(path, scenario_text(path))
    return validated(values, str(path), lines)


def scenario_text(path: Path) -> str:
    """A scenario's text, in whatever encoding it was saved, and with plain spaces."""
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
    """A key without stray spaces, and without letters that only look like those of its alphabet."""
    return spelling.one_alphabet(spelling.tidy(key))


def parsed(path: Path, text: str) -> Parsed:
    """The settings in a scenario's text, not yet validated. `path` is what a refusal names."""
    builder = _Builder(path, text)
    try:
        root = yaml.compose(text, yaml.BaseLoader)
    except RecursionError:
        raise builder.too_large() from None
    except yaml.YAMLError as error:
        raise _not_yaml(path, error) from None
    if not isinstance(root, yaml.MappingNode):
        raise refusal(
            path, said("scenario.scenario_must_hold_keys_and_values"), said("scenario.start_with_extracts")
        )
    return Parsed(builder.build(root, ()), builder.lines, root)


def _not_yaml(path: Path, error: yaml.YAMLError) -> InputError:
    mark = getattr(error, "problem_mark", None)
    place = said("places.line", path=path, line=mark.line + 1) if mark else path
    cause = said("scenario.not_valid_yaml", error=getattr(error, "problem", None) or _UNREADABLE)
    return refusal(place, cause, said("scenario.check_the_indentation"))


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
        """The list, the dictionary or the text that a node stands for; None for an empty value."""
        self._values += 1
        if self._values > limits.SCENARIO_VALUES or len(location) > limits.SCENARIO_DEPTH:
            raise self.too_large()
        self.lines.setdefault(location, node.start_mark.line + 1)
        if isinstance(node, yaml.SequenceNode):
            return [self.build(item, (*location, index)) for index, item in enumerate(node.value)]
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, location)
        assert isinstance(node, yaml.ScalarNode)
        is_empty = not node.style and node.value in _EMPTY_WORDS
        return None if is_empty else node.value

    def _mapping(self, node: yaml.MappingNode, location: Location) -> dict[str, Any]:
        if node.flow_style:
            self._mend_commas(node, location)
        merged: dict[str, Any] = {}
        written: dict[str, Any] = {}
        for key_node, value_node in node.value:
            key = self._key(key_node)
            if key in written:
                cause = said("scenario.key_is_given_twice", name=key)
                raise refusal(self._place(key_node), cause, said("scenario.keep_one_of_them"))
            self.lines[*location, key] = key_node.start_mark.line + 1
            value = self.build(value_node, (*location, key))
            if key == _MERGE_KEY and isinstance(value, dict):
                merged |= value
            else:
                written[key] = value
        settings = {}
        for key, value in (merged | written).items():
            # An empty key stays only if it is misspelt at the top level, so that it is reported.
            is_misspelt = not location and key not in Scenario.model_fields
            if value is not None or is_misspelt:
                settings[key] = value
        return settings

    def _key(self, node: yaml.Node) -> str:
        if not isinstance(node, yaml.ScalarNode):
            cause = said("scenario.key_must_be_plain_text")
            raise refusal(self._place(node), cause, said("scenario.write_it_as_key"))
        return plain_key(node.value)

    def _place(self, node: yaml.Node) -> str:
        return said("places.line", path=self.path, line=node.start_mark.line + 1)

    def _mend_commas(self, node: yaml.MappingNode, location: Location) -> None:
        """Inside braces every comma ends an entry, so YAML reads {Perm: 0,8} as Perm: 0 and a key 8.

        Joins such numbers, in place so that aliases of them agree, and refuses every other loose piece.
        """
        entries: list[tuple[yaml.Node, yaml.Node]] = []
        for key, value in node.value:
            has_no_value = isinstance(key, yaml.ScalarNode) and _is_plain(value, "")
            if not has_no_value:
                entries.append((key, value))
                continue
            has_colon = self.text[value.start_mark.index - 1] == ":"
            if not has_colon and entries:
                _, value_before = entries[-1]
                self._join_decimals(value_before, key)
            elif has_colon and plain_key(key.value) in _keys_at(location):
                entries.append((key, value))  # a setting that is left blank keeps its default
            else:
                raise self._loose(key)
        node.value = entries

    def _join_decimals(self, whole: yaml.Node, piece: yaml.ScalarNode) -> None:
        """Adds `piece` to `whole` as its decimals, or refuses it if that is not the only way to read the two."""
        if not (_is_plain(whole, _BEFORE_COMMA) and _is_plain(piece, _AFTER_COMMA)):
            raise self._loose(piece)
        number = f"{whole.value},{piece.value}"
        if reads_two_ways(number):
            remedy = said("scenario.write_thousands_with_no_comma")
            raise refusal(self._place(whole), said("scenario.can_be_read_two_ways", number=number), remedy)
        is_adjacent = piece.start_mark.index == whole.end_mark.index + 1
        if not (is_adjacent and re.fullmatch(_WITH_DECIMAL_COMMA, number)):
            cause = said("scenario.after_may_be_part", value=piece.value, before=whole.value)
            remedy = said("scenario.write_decimals_with_a_point")
            raise refusal(self._place(piece), cause, remedy)
        whole.value, whole.end_mark = number, piece.end_mark

    def _loose(self, piece: yaml.ScalarNode) -> InputError:
        remedy = said("scenario.inside_a_comma_ends_an_entry")
        return refusal(
            self._place(piece),
            said("scenario.read_as_a_key_with_no", value=piece.value[:_LONGEST_QUOTE]),
            remedy,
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
    """The scenario with these settings. All mistakes are refused together, each with `origin` and its line."""
    try:
        return Scenario.model_validate(settings, context=state)
    except ValidationError as error:
        problems = [_problem(dict(mistake), origin, lines or {}) for mistake in error.errors()]
        raise InputError(*problems) from None


def _problem(error: dict[str, Any], origin: str, lines: Mapping[Location, int]) -> Problem:
    """One of pydantic's errors in our words."""
    # A step in brackets is the tag of one of a setting's forms, which the user did not write.
    location = tuple(step for step in error["loc"] if not re.fullmatch(r"\[\w+\]", str(step)))
    place = _place_of(location, origin, lines)
    if error["type"] == "extra_forbidden":
        remedy = suggestion(str(location[-1]), _keys_at(location[:-1]))
        return Problem(place, said("scenario.unknown_key", location=location[-1]), remedy)
    if error["type"] == "missing":
        return Problem(place, said("scenario.key_is_missing", location=location[-1]), said("scenario.add_it"))
    quoted = repr(str(error["input"])[:_LONGEST_QUOTE])
    return Problem(place, said("scenario.does_not_fit", input=quoted), _rule_of(error))


def _place_of(location: Location, origin: str, lines: Mapping[Location, int]) -> str:
    """A setting's dotted name, with its line or else that of the nearest setting that holds it."""
    dotted = ".".join(step for step in location if isinstance(step, str))
    for end in range(len(location), 0, -1):
        if line := lines.get(location[:end]):
            return said("scenario.line_origin", origin=origin, line=line, dotted=dotted)
    return f"{origin} ({dotted})"


def _rule_of(error: dict[str, Any]) -> str:
    """The rule that a value breaks: in our words if we have them, and else in pydantic's."""
    kind = re.sub(r"_(parsing|from_float)$", "_type", error["type"])
    if kind not in catalogue("scenario"):
        return f"{error['msg']}."
    bounds = dict(error.get("ctx", {}))
    if "expected" in bounds:
        bounds["expected"] = bounds["expected"].replace("' or '", "', '")
    return said(f"scenario.{kind}", **bounds)


def _keys_at(location: Location) -> list[str]:
    """The keys that may stand under a setting."""
    model: type[BaseModel] = Scenario
    for step in location:
        if step in model.model_fields:
            model = _model_in(model.model_fields[str(step)].annotation) or model
    return list(model.model_fields)


def _model_in(annotation: Any) -> type[BaseModel] | None:
    """The first model in a type, as `Source` in `list[Source] | None`."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    for argument in typing.get_args(annotation):
        if model := _model_in(argument):
            return model
    return None
