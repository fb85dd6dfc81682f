"""Refuses impossible ages, stockings and stocks, and counts the implausible ones."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from inventory.arrays import Array
from inventory.maps.blocks import NO_DATA_CODES, Block, Pixel
from inventory.messages import said
from inventory.reference import Reference
from inventory.reference.plausible import POSSIBLE_M3_HA, plausible_m3_ha

_Key = TypeVar("_Key")
_MEASURED = ("age", "stocking", "stock")
_OLDEST_POSSIBLE_YEARS, _OLDEST_PLAUSIBLE_YEARS = 2000, 600
_IMPOSSIBLE_STOCKING = 2  # so that 2 and 3 tenths, and the code 255 divided by 100, cannot pass
_PLAUSIBLE_STOCKING = (0.1, 1.5)
_NEAR_SHARE = 0.05  # values within this share of a no-data code show how common it should be


def refuse_impossible(blocks: Mapping[str, Block]) -> None:
    age, stocking = blocks["age"], blocks["stocking"]
    age.refuse(
        ~((age.values > 0) & (age.values <= _OLDEST_POSSIBLE_YEARS)),
        said("rasters.no_valid_age", oldest_possible_years=_OLDEST_POSSIBLE_YEARS),
        said("rasters.otherwise_give_the_stand_age"),
    )
    stocking.refuse(
        ~((stocking.values > 0) & (stocking.values < _IMPOSSIBLE_STOCKING)),
        said("rasters.no_valid_stocking", impossible_stocking=_IMPOSSIBLE_STOCKING),
        said("rasters.if_the_whole_raster"),
    )
    if stock := blocks.get("stock"):
        stock.refuse(
            ~((stock.values >= 0) & (stock.values <= POSSIBLE_M3_HA[1])),
            said("rasters.no_valid_stock", possible_m3_ha=POSSIBLE_M3_HA[1]),
            said("rasters.if_the_whole_raster_is_in_another"),
        )
    for block in (blocks[name] for name in _MEASURED if name in blocks):
        if block.stored.dtype.kind in "iu":
            block.refuse(
                block.stored == np.iinfo(block.stored.dtype).max,
                said("rasters.largest_value_that_holds", dtype=block.stored.dtype),
                said("rasters.if_it_is_a_real_value"),
                may_be_real=True,
            )


@dataclass
class _Tally:
    first: Pixel
    value: float
    remedy: str
    pixels: int = 0


class PixelScreen:
    """Counts, over all blocks, the pixels that are possible but doubtful."""

    def __init__(self, reference: Reference) -> None:
        self._lowest_m3_ha, self._highest_m3_ha = plausible_m3_ha(reference)
        self._implausible: dict[str, _Tally] = {}
        self._codes: dict[tuple[str, int], _Tally] = {}
        self._near_codes: Counter[tuple[str, int]] = Counter()

    def add(self, blocks: Mapping[str, Block], species: Array, age_group: Array) -> None:
        """`species` and `age_group` hold each pixel's position in their vocabularies."""
        age, stocking, (thinnest, densest) = blocks["age"], blocks["stocking"], _PLAUSIBLE_STOCKING
        doubts = {
            said("rasters.age_is_above_years", oldest_plausible_years=_OLDEST_PLAUSIBLE_YEARS): (
                age,
                age.values > _OLDEST_PLAUSIBLE_YEARS,
            ),
            said("rasters.stocking_is_outside", thinnest=thinnest, densest=densest): (
                stocking,
                np.abs(stocking.values - np.clip(stocking.values, thinnest, densest)) > 1e-6,
            ),
        }
        if stock := blocks.get("stock"):
            limits = said("rasters.plausible_m3_ha_of_the_species")
            doubts[said("rasters.stock_is_above", limits=limits)] = (
                stock,
                stock.values > self._highest_m3_ha[species, age_group],
            )
            doubts[said("rasters.stock_is_below", limits=limits)] = (
                stock,
                stock.values < self._lowest_m3_ha[species, age_group],
            )
        for doubt, (block, where) in doubts.items():
            _count(self._implausible, doubt, block, where, said("rasters.check_the_raster_unit"))
        for name in (name for name in _MEASURED if name in blocks):
            block, stored = blocks[name], blocks[name].stored.astype(float)
            for code in NO_DATA_CODES:
                is_code, is_near = stored == code, np.abs(stored - code) <= _NEAR_SHARE * code
                _count(self._codes, (name, code), block, is_code, block.no_data_remedy(code))
                self._near_codes[name, code] += int((is_near & ~is_code).sum())

    def warnings(self) -> list[str]:
        # 255 m³/ha or years can be real, but then it is rarer than all the values around it together.
        doubts = self._implausible | {
            said("rasters.stored_as_a_common", name=name, code=code): tally
            for (name, code), tally in self._codes.items()
            if tally.pixels > self._near_codes[name, code]
        }
        return [
            said(
                "rasters.doubt",
                first=str(tally.first),
                doubt=doubt,
                pixels=tally.pixels,
                value=tally.value,
                remedy=tally.remedy,
            )
            for doubt, tally in doubts.items()
        ]


def _count(tallies: dict[_Key, _Tally], key: _Key, block: Block, where: Array, remedy: str) -> None:
    if where.any():
        first, value = block.first(where), float(block.values[where.argmax()])
        tally = tallies.setdefault(key, _Tally(first, value, remedy))
        tally.pixels += int(where.sum())
        if first < tally.first:  # a block further right can hold an earlier row
            tally.first, tally.value = first, value
