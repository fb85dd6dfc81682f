import json
from pathlib import Path

import numpy as np
import pyogrio.raw
import pytest
import rasterio
from builders import SYNTHETIC, refused, results_in, value_of

import inventory

BOUNDARIES = SYNTHETIC.parent / "synthetic_boundaries.geojson"
STANDS = [(101, 60, 3, 0.7, 150), (302600, 25, 1, 0.9, 80), (115, 130, 4, 0.5, 200), (191, 40, 5, 0.6, 30)]
NAMES = ["species", "age", "site_class", "stocking", "stock"]


def raster(name, values, west=400_000, crs="EPSG:32640"):
    profile = {
        "width": values.shape[1],
        "height": values.shape[0],
        "count": 1,
        "dtype": "float64",
        "nodata": -1,
        "crs": crs,
    }
    with rasterio.open(
        f"{name}.tif", "w", transform=rasterio.Affine(100, 0, west, 0, -100, 6e6), **profile
    ) as file:
        file.write(values, 1)
    return f"{name}.tif"


@pytest.fixture
def rasters():
    """Larger than one block each way. Column n holds stand n mod 4, and one pixel has no age."""
    layers = np.tile(np.array(STANDS, float).T[:, None, :], (1, 260, 70))
    layers[1, 258, 277] = -1
    return {name: raster(name, values) for name, values in zip(NAMES, layers, strict=True)} | {
        "belt": "MT",
        "sector": "Sib",
    }


@pytest.mark.parametrize("biomass", ["schepaschenko2018", "zamolodchikov2003", "usoltsev", "ipcc2006"])
def test_pixels_equal_the_factors_command(rasters, biomass):
    inventory.map_rasters("out", biomass=biomass, **rasters)
    rows = [
        inventory.get_factors(
            str(code),
            age=age,
            site_class=str(site),
            stocking=stocking,
            m3_ha=stock,
            belt="MT",
            sector="Sib",
            biomass=biomass,
        ).iloc[0]
        for code, age, site, stocking, stock in STANDS
    ]
    expected = {
        name: [row[column] for row in rows]
        for name, column in (("bcef", "bcef_above"), ("bef", "bef"), ("root_to_shoot", "root_to_shoot"))
    }
    expected["carbon"] = [
        row["bcef_with_roots"] * row["carbon_fraction"] * stand[4]
        for row, stand in zip(rows, STANDS, strict=True)
    ]
    for name, values in expected.items():
        with rasterio.open(f"out/{name}.tif") as file:
            pixels = file.read(1)
            assert (file.crs.to_epsg(), file.nodata, file.transform.c, pixels[258, 277]) == (
                32640,
                -1,
                400_000,
                -1,
            )
        assert pixels[0, :4] == pytest.approx(np.nan_to_num(values, nan=-1), rel=1e-6) == pixels[259, 276:]


@pytest.mark.parametrize(
    ("shape", "options", "words"),
    [
        ((260, 280), {"west": 400_050}, "grid"),
        ((260, 281), {}, "size"),
        ((260, 280), {"crs": "EPSG:32641"}, "projection"),
    ],
)
def test_rasters_that_are_not_aligned_are_refused(rasters, shape, options, words):
    raster("age", np.full(shape, 50.0), **options)
    assert f"differ in {words}" in refused(inventory.map_rasters, "out", **rasters)
    assert not Path("out").exists()


def test_a_bad_pixel_is_named(rasters):
    values = np.full((260, 280), 0.7)
    values[257, 3] = 70
    raster("stocking", values)
    assert "stocking.tif, pixel row 258, column 4" in refused(inventory.map_rasters, "out", **rasters)


@pytest.mark.parametrize("name", ["a.geojson", "a.gpkg", "a.shp"])
def test_boundaries_give_values_and_list_what_did_not_match(synthetic, name):
    about, _, geometry, (names,) = pyogrio.raw.read(BOUNDARIES)
    names[0] = "Atlantis"
    pyogrio.raw.write(name, geometry, [names], ["name"], geometry_type="Polygon", crs=about["crs"])
    table = inventory.map_boundaries(synthetic, name, "out", year=2018).set_index("enterprise")
    assert table.query("match != 'matched'")["match"].to_dict() == {
        "Lakeland 1": "no boundary",
        "Atlantis": "not in the register",
    }
    own = {
        quantity: value_of(results_in(synthetic), quantity, 2018, "enterprise", enterprise="Uplands 1")
        for quantity in (
            "area",
            "carbon_above",
            "carbon_below",
            "carbon_dead_wood",
            "stock_change_living",
            "stock_change_dead_wood",
        )
    }
    area, *carbon = own.values()
    assert table.loc["Uplands 1", ["carbon_t_ha", "change_t_ha_yr"]].tolist() == pytest.approx(
        [sum(carbon[:3]) / area, sum(carbon[3:]) / area]
    )
    assert "Atlantis" in Path("out/map.html").read_text(encoding="utf-8") and Path("out/change.svg").exists()


def test_maps_go_into_the_report_and_can_be_by_region(synthetic):
    inventory.run(SYNTHETIC.parent / "survey.yaml", "out", formats="html")
    page = Path("out/report.html").read_text(encoding="utf-8")
    assert "per hectare, 2020" in page and "Swedish" in page and len(list(Path("out/regions").iterdir())) == 5
    collection = json.loads(BOUNDARIES.read_text())
    collection["features"] = [
        collection["features"][0] | {"properties": {"id": 1, "title": "Synthetic Uplands"}}
    ]
    Path("regions.geojson").write_text(json.dumps(collection))
    assert inventory.map_boundaries(synthetic, "regions.geojson", "map").query("match == 'matched'")[
        "region"
    ].tolist() == ["Synthetic Uplands"]
