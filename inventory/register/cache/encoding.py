"""What a file gave, as JSON followed by the bytes of its arrays. Decoding can build only the types named here.

A value that JSON has no type for is written as {_TAG: [its type's name, its fields...]}.
"""

import json
import zlib
from enum import StrEnum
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
_TAG = "\0"
# The length of the JSON takes so many bytes, and each array starts at a multiple of it.
_ALIGNMENT = 8
# NumPy's letters for flags, signed and unsigned integers, and floats.
_NUMERIC_KINDS = "biuf"


class _Special(StrEnum):
    """The types that are not built from their fields alone."""

    ARRAY = "array"
    SCALAR = "scalar"
    TUPLE = "tuple"
    NAME_ORIGIN = "name_origin"
    ACCOUNT = "Account"
    EARLIER_ACCOUNT = "account"


class _Encoder:
    def __init__(self) -> None:
        self.arrays = bytearray()
        self._account_numbers: dict[int, int] = {}

    def plain(self, value: Any) -> Any:
        """The value in the types of JSON. Raises TypeError if it would not come back exactly."""
        kind = type(value)
        if kind in _PLAIN:
            return value
        if kind is list:
            return self._plain_list(value)
        if kind is dict and all(type(key) is str and key != _TAG for key in value):
            return {key: self.plain(item) for key, item in value.items()}
        return {_TAG: self._name_and_fields(value)}

    def _plain_list(self, items: Any) -> list[Any]:
        # Most items are plain already, and a call for each would be most of the work.
        return [item if type(item) in _PLAIN else self.plain(item) for item in items]

    def _name_and_fields(self, value: Any) -> list[Any]:
        kind = type(value)
        if _TUPLES.get(kind.__name__) is kind:
            return [kind.__name__, *self._plain_list(value)]
        if kind is NameOrigin:
            return [_Special.NAME_ORIGIN, value.value]
        if kind is tuple:
            return [_Special.TUPLE, *self._plain_list(value)]
        if _RECORDS.get(kind.__name__) is kind:
            return [kind.__name__, *self._plain_list(vars(value).values())]
        if kind is Account:
            return self._account(value)
        if kind is np.ndarray and value.dtype.kind in _NUMERIC_KINDS:
            start = len(self.arrays)
            self.arrays += value.tobytes() + bytes(-value.nbytes % _ALIGNMENT)
            return [_Special.ARRAY, value.shape, value.dtype.str, start]
        if isinstance(value, np.generic) and value.dtype.kind in _NUMERIC_KINDS:
            return [_Special.SCALAR, value.dtype.str, value.item()]
        raise TypeError(kind)

    def _account(self, account: Account) -> list[Any]:
        """Blocks share an account, and mark it after all files have been read. So it is written only once."""
        if id(account) in self._account_numbers:
            return [_Special.EARLIER_ACCOUNT, self._account_numbers[id(account)]]
        self._account_numbers[id(account)] = len(self._account_numbers)
        return [_Special.ACCOUNT, account.file, account.sheet, self.plain(account.fates)]


class _Decoder:
    def __init__(self, data: bytearray, arrays_start: int) -> None:
        self._data = data
        self._arrays_start = arrays_start
        self._accounts: list[Account] = []

    def built(self, plain: dict[str, Any]) -> Any:
        """Takes an object of the JSON whose inner values are built already. Returns the value that it stands for."""
        if _TAG not in plain:
            return plain
        name, *fields = plain[_TAG]
        if name in _TUPLES:
            return _TUPLES[name](*fields)
        match name:
            case _Special.TUPLE:
                return tuple(fields)
            case _Special.NAME_ORIGIN:
                return NameOrigin(*fields)
            case _Special.ARRAY:
                return self._array(*fields)
            case _Special.SCALAR:
                dtype, number = fields
                return np.dtype(dtype).type(number)
            case _Special.ACCOUNT:
                self._accounts.append(Account(*fields))
                return self._accounts[-1]
            case _Special.EARLIER_ACCOUNT:
                return self._accounts[fields[0]]
        return _RECORDS[name](*fields)

    def _array(self, shape: list[int], dtype: str, start: int) -> Any:
        kind = dtype[1]  # after the byte order, as in "<f8"
        if kind not in _NUMERIC_KINDS:
            raise ValueError(dtype)
        return np.ndarray(shape, dtype, self._data, self._arrays_start + start)


def encode(parts: list[Gathered]) -> bytes | None:
    """The entry for what a file gave. None if the file was refused, or gave something that cannot be kept exactly."""
    if any(part.problems or part.markings for part in parts):
        return None
    encoder = _Encoder()
    try:
        plain = encoder.plain([_fields_of(part) for part in parts])
    except TypeError:
        return None
    text = json.dumps(plain, separators=(",", ":"), check_circular=False).encode()
    text += b" " * (-len(text) % _ALIGNMENT)
    return zlib.compress(len(text).to_bytes(_ALIGNMENT) + text + encoder.arrays, 1)


def decode(content: bytes, path: Path) -> list[Gathered]:
    """What the file of an entry gave. `path` is where that file lies now."""
    data = bytearray(zlib.decompress(content))
    arrays_start = _ALIGNMENT + int.from_bytes(data[:_ALIGNMENT])
    decoder = _Decoder(data, arrays_start)
    parts = json.loads(data[_ALIGNMENT:arrays_start], object_hook=decoder.built)
    return [_part_of(fields, path) for fields in parts]


def _fields_of(part: Gathered) -> list[Any]:
    return [part.records, part.checksums, list(part.paths), *(getattr(part, name) for name in _LISTS)]


def _part_of(fields: list[Any], path: Path) -> Gathered:
    records, checksums, names, *lists = fields
    by_name = dict(zip(_LISTS, lists, strict=True))
    return Gathered(records=records, checksums=checksums, paths=dict.fromkeys(names, path), **by_name)
