"""What a file gave, as JSON followed by the bytes of its arrays. Decoding can build only the types named here."""

import json
import zlib
from pathlib import Path
from typing import Any

import numpy as np

from inventory.messages import Message
from inventory.register.coded import Coded
from inventory.register.reading import Block, Cells, Gathered, NameOrigin, Remark
from inventory.register.stated import About, Number, StatedTable, Sum
from inventory.register.tables.layout.grid import Account

_TUPLES: dict[str, Any] = {kind.__name__: kind for kind in (Coded, Cells, Remark, About, Number, Sum)}
_RECORDS: dict[str, Any] = {kind.__name__: kind for kind in (Block, StatedTable, Message)}
_PLAIN = frozenset({str, int, float, bool, type(None)})
_LISTS = ("blocks", "control_blocks", "stated", "remarks", "accounts")
_TAG, _ALIGNMENT = "\0", 8


class _Encoder:
    def __init__(self) -> None:
        self.arrays = bytearray()
        self.accounts: dict[int, int] = {}

    def plain(self, value: Any) -> Any:
        kind = type(value)
        if kind in _PLAIN:
            return value
        if kind is NameOrigin:
            return {_TAG: ["NameOrigin", value.value]}
        if kind is list:
            return [own if type(own) in _PLAIN else self.plain(own) for own in value]
        if kind is dict and all(type(key) is str and key != _TAG for key in value):
            return {key: self.plain(own) for key, own in value.items()}
        if kind is np.ndarray and value.dtype.kind in "biuf":
            start = len(self.arrays)
            self.arrays += value.tobytes() + bytes(-value.nbytes % _ALIGNMENT)
            return {_TAG: ["array", value.shape, value.dtype.str, start]}
        if kind is tuple or _TUPLES.get(kind.__name__) is kind:
            return {_TAG: [kind.__name__, *map(self.plain, value)]}
        if _RECORDS.get(kind.__name__) is kind:
            return {_TAG: [kind.__name__, *map(self.plain, vars(value).values())]}
        if kind is Account:  # blocks share it, and mark it after all files have been read
            if id(value) in self.accounts:
                return {_TAG: ["account", self.accounts[id(value)]]}
            self.accounts[id(value)] = len(self.accounts)
            return {_TAG: ["Account", value.file, value.sheet, self.plain(value.fates)]}
        if isinstance(value, np.generic) and value.dtype.kind in "biuf":
            return {_TAG: ["scalar", value.dtype.str, value.item()]}
        raise TypeError(kind)


def encode(parts: list[Gathered]) -> bytes | None:
    """None if the file was refused, or gave something that cannot be kept exactly."""
    if any(part.problems or part.markings for part in parts):
        return None
    encoder = _Encoder()
    try:
        plain = encoder.plain(
            [
                [part.records, part.checksums, list(part.paths), *(getattr(part, name) for name in _LISTS)]
                for part in parts
            ]
        )
    except TypeError:
        return None
    text = json.dumps(plain, separators=(",", ":"), check_circular=False).encode()
    text += b" " * (-len(text) % _ALIGNMENT)
    return zlib.compress(len(text).to_bytes(_ALIGNMENT) + text + encoder.arrays, 1)


def decode(content: bytes, path: Path) -> list[Gathered]:
    """`path` is where the file lies now."""
    data = bytearray(zlib.decompress(content))
    arrays = _ALIGNMENT + int.from_bytes(data[:_ALIGNMENT])
    accounts: list[Account] = []

    def built(plain: dict[str, Any]) -> Any:
        if _TAG not in plain:
            return plain
        kind, *fields = plain[_TAG]
        if kind == "array":
            if fields[1][1] not in "biuf":
                raise ValueError(fields[1])
            return np.ndarray(fields[0], fields[1], data, arrays + fields[2])
        if kind == "Account":
            accounts.append(Account(*fields))
            return accounts[-1]
        if kind == "account":
            return accounts[fields[0]]
        if kind == "NameOrigin":
            return NameOrigin(fields[0])
        if kind == "scalar":
            return np.dtype(fields[0]).type(fields[1])
        return tuple(fields) if kind == "tuple" else (_TUPLES.get(kind) or _RECORDS[kind])(*fields)

    return [
        Gathered(
            records=records,
            checksums=checksums,
            paths=dict.fromkeys(names, path),
            **dict(zip(_LISTS, lists, strict=True)),
        )
        for records, checksums, names, *lists in json.loads(data[_ALIGNMENT:arrays], object_hook=built)
    ]
