"""Polygons with their attributes, from GeoJSON, GeoPackage or a shapefile."""

import math
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from inventory.arrays import Array
from inventory.errors import refusal
from inventory.maps import library
from inventory.maps.layers import read_layer
from inventory.messages import said

_DETAIL = 1500  # a page shows no more steps than this across a map
_FARTHEST = 1e10  # past any place on the Earth, in degrees, metres or feet


class Outlines(NamedTuple):
    fields: dict[str, list[str]]
    rings: list[list[Any]]
    centres: list[tuple[float, float]]
    aspect: float


def read_boundaries(path: Path) -> Outlines:
    shapely, layer = library("shapely"), read_layer(path)
    shapes = _polygons(path, layer.geometry_wkb)
    if not layer.fields:
        remedy = said("rasters.export_the_boundaries_with_an_attribute")
        raise refusal(path, said("rasters.features_have_no_attributes"), remedy)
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
    return Outlines(
        layer.fields,
        rings,
        centres,
        1 / max(math.cos(math.radians((south + north) / 2)), 0.1) if in_degrees else 1,
    )


def _polygons(path: Path, geometry_wkb: Array) -> Any:
    shapely = library("shapely")
    if not len(geometry_wkb):
        raise refusal(
            path, said("rasters.first_layer_has_no_shapes"), said("rasters.export_the_polygons_again")
        )
    with np.errstate(invalid="ignore"):
        shapes = shapely.force_2d(shapely.from_wkb(geometry_wkb, on_invalid="ignore"))
    points, feature = shapely.get_coordinates(shapes, return_index=True)
    is_off_the_earth = np.isin(range(len(shapes)), feature[~(np.abs(points) < _FARTHEST).all(axis=1)])
    is_damaged = shapely.is_missing(shapes) | shapely.is_empty(shapes) | is_off_the_earth
    if is_damaged.any():
        cause = said("rasters.shape_of_feature_is_missing", number=is_damaged.argmax() + 1)
        raise refusal(path, cause, said("rasters.repair_it_in_a_gis"))
    is_polygon = np.isin(shapely.get_type_id(shapes), (3, 6))
    if not is_polygon.all():
        cause = said("rasters.feature_is_not_a_polygon", number=is_polygon.argmin() + 1)
        raise refusal(path, cause, said("rasters.keep_only_polygons_in_the_first"))
    return shapes
