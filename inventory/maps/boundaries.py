"""Polygons with their attributes, from GeoJSON, GeoPackage or a shapefile."""

import math
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from inventory.errors import refusal
from inventory.maps import library

_SUFFIXES = (".geojson", ".json", ".gpkg", ".shp")
_DETAIL = 1500  # a page shows no more steps than this across a map


class Outlines(NamedTuple):
    fields: dict[str, list[str]]
    rings: list[list[Any]]
    centres: list[tuple[float, float]]
    aspect: float


def read_boundaries(path: Path) -> Outlines:
    raw, errors, shapely = library("pyogrio.raw"), library("pyogrio.errors"), library("shapely")
    # GDAL would follow other formats, and names that are not files, to other files or to the network.
    if path.suffix.lower() not in _SUFFIXES or not path.is_file():
        raise refusal(path, "no such GeoJSON, GeoPackage or shapefile", "Check the path.")
    try:
        about, _, geometry, values = raw.read(
            f"GeoJSON:{path.absolute()}" if path.suffix.lower() in _SUFFIXES[:2] else str(path.absolute()),
            layer=0,
        )
        shapes = shapely.force_2d(shapely.from_wkb(geometry))
    except (
        errors.DataSourceError,
        errors.DataLayerError,
        shapely.errors.ShapelyError,
        ValueError,
        TypeError,
    ) as error:
        raise refusal(
            path, f"the boundaries cannot be read ({str(error)[:120]})", "Export them again from a GIS."
        ) from None
    is_polygon = np.isin(shapely.get_type_id(shapes), (3, 6)) & ~shapely.is_empty(shapes)
    if not len(shapes) or not is_polygon.all():
        raise refusal(
            path,
            f"feature {int(np.argmin(np.append(is_polygon, False))) + 1} is not a polygon",
            "Keep only polygons in the first layer.",
        )
    west, south, east, north = shapely.total_bounds(shapes)
    in_degrees = max(abs(west), abs(east)) <= 360 and max(abs(south), abs(north)) <= 90
    if in_degrees and west < -160 and east > 160:  # Chukotka lies across the 180th meridian
        shapes = shapely.transform(
            shapes, lambda points: np.where((points < 0) & [True, False], points + 360, points)
        )
    shapes = shapely.simplify(shapes, (north - south) / _DETAIL)
    orient = library("shapely.geometry.polygon").orient
    polygons = [[orient(part) for part in shapely.get_parts(shape)] for shape in shapes]
    rings = [
        [np.array(ring.coords) for part in parts for ring in (part.exterior, *part.interiors)]
        for parts in polygons
    ]
    centres = [(point.x, point.y) for point in shapely.point_on_surface(shapes)]
    fields = {
        str(name): ["" if value is None else str(value) for value in column]
        for name, column in zip(about["fields"], values, strict=True)
    }
    return Outlines(
        fields, rings, centres, 1 / max(math.cos(math.radians((south + north) / 2)), 0.1) if in_degrees else 1
    )
