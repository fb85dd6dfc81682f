"""The first layer of a GeoJSON, GeoPackage or shapefile, with its attributes as text."""

import contextlib
import json
import sqlite3
import tempfile
import warnings
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.errors import refusal
from inventory.maps import library, shapefiles
from inventory.messages import said
from inventory.register import limits
from inventory.register.files.finding import read_bytes
from inventory.text_files import decode

_EXPORT_AGAIN = said("rasters.export_the_boundaries_again")


class Layer(NamedTuple):
    geometry_wkb: Array
    fields: dict[str, list[str]]


def read_layer(path: Path) -> Layer:
    readers = {".geojson": _geojson, ".json": _geojson, ".gpkg": _geopackage, ".shp": _shapefile}
    # GDAL would follow other formats, and names that are not files, to other files or to the network.
    if path.suffix.lower() not in readers or not path.is_file():
        raise refusal(path, said("rasters.no_such_geojson"), said("rasters.check_the_path"))
    return readers[path.suffix.lower()](path)


def _geojson(path: Path) -> Layer:
    try:
        content = json.loads(decode(read_bytes(path, limits.TEXT_FILE_BYTES)), strict=False)
    except json.JSONDecodeError as error:
        cause = said("rasters.geojson_is_damaged_or_cut_short", reason=error.msg)
        raise refusal(
            said("rasters.line_column", path=path, lineno=error.lineno, colno=error.colno),
            cause,
            _EXPORT_AGAIN,
        ) from None
    except (ValueError, RecursionError) as error:
        raise refusal(path, said("rasters.geojson_cannot_be_read", error=error), _EXPORT_AGAIN) from None
    if not isinstance(content, dict):
        raise refusal(path, said("rasters.json_but"), _EXPORT_AGAIN)
    content.pop("crs", None)  # the maps do not use it, and GDAL would fetch one that is a link
    features = content.get("features")
    for number, feature in enumerate(features if isinstance(features, list) else [], 1):
        if not isinstance(feature, dict) or feature.get("type") != "Feature":  # GDAL would skip it
            raise refusal(path, said("rasters.feature_not_type", number=number), _EXPORT_AGAIN)
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / path.name  # GDAL takes only UTF-8
        copy.write_text(json.dumps(content), encoding="utf-8")
        return _read(path, f"GeoJSON:{copy}")


def _geopackage(path: Path) -> Layer:
    # GDAL can stop at a damaged page as if the layer ended there.
    try:
        with contextlib.closing(sqlite3.connect(f"{path.absolute().as_uri()}?immutable=1", uri=True)) as file:
            is_whole = file.execute("PRAGMA quick_check(1)").fetchone() == ("ok",)
    except (sqlite3.Error, ValueError):
        is_whole = False
    if not is_whole:
        raise refusal(path, said("rasters.not_a_geopackage"), _EXPORT_AGAIN)
    return _read(path, str(path.absolute()))


def _shapefile(path: Path) -> Layer:
    shapefiles.refuse_damaged(path)
    # Latin-1 hands over the bytes as they are, whatever the file declares.
    layer = _read(path, str(path.absolute()), encoding="ISO-8859-1")
    fields = shapefiles.decoded_fields(path, layer.fields)
    return _read(path, str(path.absolute())) if fields is None else layer._replace(fields=fields)


def _read(path: Path, source: str, encoding: str | None = None) -> Layer:
    raw, errors = library("pyogrio.raw"), library("pyogrio.errors")
    try:
        with warnings.catch_warnings():
            # A shape that GDAL warns of comes out missing or unclosed, and is refused by its number.
            warnings.simplefilter("ignore", RuntimeWarning)
            about, _, geometry, values = raw.read(source, layer=0, encoding=encoding)
    except (errors.DataSourceError, errors.DataLayerError, ValueError, TypeError, IndexError) as error:
        detail = str(error).replace(source, path.name)[:120]
        raise refusal(path, said("rasters.boundaries_cannot_be_read", detail=detail), _EXPORT_AGAIN) from None
    fields = {
        str(name): list(map(_text, column)) for name, column in zip(about["fields"], values, strict=True)
    }
    return Layer(np.zeros(0, object) if geometry is None else geometry, fields)


def _text(value: Any) -> str:
    if isinstance(value, float | np.floating):  # whole numbers arrive so if any feature lacks one
        return "" if np.isnan(value) else str(value).removesuffix(".0")
    return "" if value is None else str(value)
