"""A scenario's settings in words."""

from typing import Any

from inventory.budget.notes.factors import method_name
from inventory.factors.methods import BUILT_IN
from inventory.messages import Translator, catalogue


def setting_name(key: str, text: Translator) -> str:
    """`key` is dotted, as in `methods.biomass`. What follows a known start, such as a region, is kept."""
    steps, known = key.split("."), catalogue("settings")
    for end in range(len(steps), 0, -1):
        if (start := ".".join(steps[:end])) in known:
            return ", ".join([text(f"settings.{start}"), *map(text.term, steps[end:])])
    return key


def setting_value(key: str, value: Any, text: Translator) -> str:
    pool = key.removeprefix("methods.")
    if pool in BUILT_IN:
        return method_name(pool, value, text)
    if value is None or isinstance(value, bool) or value == []:
        return text(f"settings.{'yes' if value else 'no' if value is False else 'not_set'}")
    if isinstance(value, list | dict):
        items = value.values() if isinstance(value, dict) else value
        return (", " if isinstance(value, dict) else "; ").join(setting_value("", own, text) for own in items)
    return text.number(value) if isinstance(value, float) else text.term(str(value))
