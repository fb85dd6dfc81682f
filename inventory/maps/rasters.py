"""Aligned rasters, read and written block by block."""

import contextlib
import errno
import zlib
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from inventory.arrays import Array
from inventory.errors import refusal
from inventory.maps import library
from inventory.maps.blocks import Block
from inventory.maps.geotiff import open_raster, read_blocks
from inventory.messages import message, said

BLOCK_PIXELS = 256
_CACHE_MEGABYTES = 128
# The pixels that every input has -> the values of each output
Calculate = Callable[[dict[str, Block]], dict[str, Array]]


def transform_rasters(
    inputs: Mapping[str, Path], outputs: Mapping[str, Path], calculate: Calculate, tags: Mapping[str, str]
) -> dict[str, dict[str, float]]:
    """Returns each output's count, minimum, mean and maximum. A pixel that any input lacks stays no-data."""
    rasterio = library("rasterio")
    written = dict.fromkeys(outputs, 0)
    with contextlib.ExitStack() as stack:
        stack.enter_context(rasterio.Env(GDAL_CACHEMAX=_CACHE_MEGABYTES << 20))
        sources = {name: stack.enter_context(open_raster(path)) for name, path in inputs.items()}
        first = _aligned(sources, inputs)
        profile = {
            "driver": "GTiff",
            "width": first.width,
            "height": first.height,
            "count": 1,
            "dtype": "float32",
            "crs": first.crs,
            "transform": first.transform,
        }
        profile |= {
            "tiled": True,
            "blockxsize": BLOCK_PIXELS,
            "blockysize": BLOCK_PIXELS,
            "compress": "deflate",
            "bigtiff": "if_safer",
        }
        targets = {
            name: stack.enter_context(
                rasterio.open(
                    path, "w", nodata=_no_data(sources["stock"] if name == "carbon" else first), **profile
                )
            )
            for name, path in outputs.items()
        }
        summary = {name: {"pixels": 0.0, "min": np.nan, "mean": 0.0, "max": np.nan} for name in outputs}
        for _, window in next(iter(targets.values())).block_windows(1):
            blocks, valid = read_blocks(sources, inputs, window)
            values = calculate(blocks) if valid.any() else {}
            for name, target in targets.items():
                pixels, own = np.full(valid.shape, target.nodata, np.float32), values.get(name, np.zeros(0))
                pixels[valid] = np.where(np.isnan(own), target.nodata, own)
                target.write(pixels, 1, window=window)
                written[name] = zlib.crc32(pixels.tobytes(), written[name])
                _count(summary[name], own[~np.isnan(own)])
        if not any(own["pixels"] for own in summary.values()):
            raise refusal(
                ", ".join(map(str, inputs.values())),
                said("rasters.no_pixel_has_a_value"),
                said("rasters.check_that_each_covers_the_forest"),
            )
        for target in targets.values():
            target.update_tags(**tags)
    for name, path in outputs.items():
        if not _reads_back(path, written[name], tags):
            raise OSError(errno.EIO, said("rasters.does_not_read_back", name=path.name))
    return summary


def _reads_back(path: Path, crc: int, tags: Mapping[str, str]) -> bool:
    """GDAL writes the last blocks as it closes a file, and then only logs a failure."""
    rasterio, found = library("rasterio"), 0
    with (
        contextlib.suppress(OSError),
        rasterio.Env(GDAL_CACHEMAX=_CACHE_MEGABYTES << 20),
        rasterio.open(path) as raster,
    ):
        for _, window in raster.block_windows(1):
            found = zlib.crc32(raster.read(1, window=window).tobytes(), found)
        return found == crc and tags.keys() <= raster.tags().keys()
    return False


def _count(summary: dict[str, float], values: Array) -> None:
    if len(values):
        summary["mean"] = (summary["mean"] * summary["pixels"] + values.sum()) / (
            summary["pixels"] + len(values)
        )
        summary |= {
            "pixels": summary["pixels"] + len(values),
            "min": np.fmin(summary["min"], values.min()),
            "max": np.fmax(summary["max"], values.max()),
        }


def _no_data(source: Any) -> float:
    """The input's own value if it is negative, as no result is. 0 or 1 would hide real results."""
    limits = np.finfo(np.float32)
    is_safe = source.nodata is not None and float(limits.min) <= source.nodata <= -float(limits.tiny)
    return float(np.float32(source.nodata)) if is_safe else float("nan")


def _aligned(sources: Mapping[str, Any], paths: Mapping[str, Path]) -> Any:
    first_name, first = next(iter(sources.items()))
    # A hundredth of a pixel, anywhere in the raster, is the most that counts as the same grid.
    corners, slack = [(0, 0), (first.width, 0), (0, first.height)], 0.01 * min(first.res)
    for name, source in sources.items():
        shifts = [
            np.subtract(*(own.xy(row, column, offset="ul") for own in (source, first)))
            for column, row in corners
        ]
        differences = {
            "size": source.shape != first.shape,
            "projection": source.crs != first.crs,
            "grid": np.abs(shifts).max() > slack,
        }
        if any(differences.values()):
            what = [message(f"terms.grid_{key}") for key, differs in differences.items() if differs]
            cause = said("rasters.not_aligned", name=paths[first_name].name, what=what)
            raise refusal(paths[name], cause, said("rasters.resample_all_rasters_to_one_grid"))
    return first
