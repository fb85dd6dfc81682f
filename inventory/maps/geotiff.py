"""Opens and reads a GeoTIFF of one band, and refuses a damaged one."""

import contextlib
import logging
import re
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from inventory.arrays import Array
from inventory.errors import refusal
from inventory.maps import library
from inventory.maps.blocks import Block, Pixel
from inventory.messages import said

_COPY_AGAIN = said("rasters.copy_it_again_from_its_source")
# A tag that cannot be read, or broken XML in the one with the scale. Sound files draw other complaints.
_LOST_TAG = re.compile(r"IO error|GDALMetadata|GDALNoDataValue|Line \d+: |Parse error")


class _Complaints(logging.Handler):
    is_tag_lost = False

    def emit(self, record: logging.LogRecord) -> None:
        self.is_tag_lost |= record.levelno >= logging.INFO and bool(_LOST_TAG.search(record.getMessage()))

    def undecodable(self, *_: object) -> None:
        self.is_tag_lost = True


@contextlib.contextmanager
def _complaints() -> Iterator[_Complaints]:
    """GDAL opens a file whose scale or no-data value is lost, and only logs that it is."""
    logger, complaints = logging.getLogger("rasterio"), _Complaints()
    level, hooks = logger.level, (sys.excepthook, sys.unraisablehook)
    logger.addHandler(complaints)
    logger.setLevel(min(logger.getEffectiveLevel(), logging.INFO))
    # If the complaint quotes damaged bytes, rasterio prints a traceback through these instead of logging it.
    sys.excepthook = sys.unraisablehook = complaints.undecodable
    try:
        yield complaints
    finally:
        sys.excepthook, sys.unraisablehook = hooks
        logger.setLevel(level)
        logger.removeHandler(complaints)


def _read_errors() -> tuple[type[Exception], ...]:
    return library("rasterio.errors").RasterioError, library("rasterio._err").CPLE_BaseError, ValueError


@contextlib.contextmanager
def open_raster(path: Path) -> Iterator[Any]:
    if not path.is_file():
        raise refusal(path, said("rasters.no_such_file"), said("rasters.check_the_path"))
    rasterio = library("rasterio")
    try:
        with _complaints() as complaints:
            source = rasterio.open(path.absolute(), driver="GTiff")
    except _read_errors():
        raise refusal(path, said("rasters.not_a_geotiff"), _COPY_AGAIN) from None
    with source:
        if complaints.is_tag_lost:
            raise refusal(path, said("rasters.header_is_damaged_or_cut_short"), _COPY_AGAIN)
        has_alpha_mask = rasterio.enums.MaskFlags.alpha in source.mask_flag_enums[0]
        if source.count - has_alpha_mask != 1:
            remedy = said("rasters.save_the_band_that_you_mean")
            raise refusal(path, said("rasters.has_bands", count=source.count), remedy)
        if source.dtypes[0].startswith("complex"):
            raise refusal(path, said("rasters.holds_complex_numbers"), said("rasters.give_a_raster_of_whole"))
        yield source


def read_blocks(
    sources: Mapping[str, Any], paths: Mapping[str, Path], window: Any
) -> tuple[dict[str, Block], Array]:
    """The pixels of the window that every raster has, and where in the window they are."""
    stored = {name: _read(source, paths[name], window) for name, source in sources.items()}
    # NaN can mean nothing but no data. An infinity is a failed calculation, and is left to be refused.
    valid = ~np.any([np.ma.getmaskarray(own) | np.isnan(own.data) for own in stored.values()], axis=0)
    rows, columns = np.nonzero(valid)
    rows, columns = rows + window.row_off + 1, columns + window.col_off + 1
    blocks = {}
    for name, source in sources.items():
        own = stored[name].data[valid]
        with np.errstate(over="ignore", invalid="ignore"):
            values = own.astype(float) * source.scales[0] + source.offsets[0]
        blocks[name] = Block(paths[name], source.nodata, own, values, rows, columns)
    return blocks, valid


def _read(source: Any, path: Path, window: Any) -> Any:
    try:
        return source.read(1, window=window, masked=True)
    except _read_errors():
        cause = said("rasters.file_is_damaged_or_cut_short", height=window.height, width=window.width)
        raise refusal(Pixel(path, window.row_off + 1, window.col_off + 1), cause, _COPY_AGAIN) from None
