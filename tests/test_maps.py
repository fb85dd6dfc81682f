import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import pyogrio.raw
import pytest
import rasterio
import shapely
from builders import ROOT, SYNTHETIC, command, refused, results_in, snapshot, tidy, value_of

import inventory
from inventory.maps.boundaries import read_boundaries

BOUNDARIES = SYNTHETIC.parent / "synthetic_boundaries.geojson"
STANDS = [(101, 60, 3, 0.7, 150), (302600, 25, 1, 0.9, 80), (115, 130, 4, 0.5, 200), (191, 40, 5, 0.6, 30)]
NAMES = ["species", "age", "site_class", "stocking", "stock"]


def raster(name, values, west=400_000, crs="EPSG:32640", scale=1, **options):
    profile = {
        "width": values.shape[1],
        "height": values.shape[0],
        "count": 1,
        "dtype": "float64",
        "nodata": -1,
        "crs": crs,
    } | options
    with rasterio.open(
        f"{name}.tif", "w", transform=rasterio.Affine(100, 0, west, 0, -100, 6e6), **profile
    ) as file:
        file.write(values.astype(profile["dtype"]), 1)
        if scale != 1:
            file.scales = [scale]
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


@pytest.mark.slow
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


@pytest.mark.slow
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


@pytest.mark.slow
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


def pine_with(name, odd, usual=None, **options):
    """Rasters of middle-aged pine, one of which has the value `odd` in row 2, column 3."""
    paths = {own: raster(own, np.full((4, 5), value)) for own, value in zip(NAMES, STANDS[0], strict=True)}
    values = np.full((4, 5), float(usual or STANDS[0][NAMES.index(name)]))
    values[1, 2] = odd
    raster(name, values, **options)
    return paths | {"belt": "MT", "sector": "Sib"}


def warnings_in(folder):
    return json.loads(Path(folder, "map.manifest.json").read_bytes())["warnings"]


@pytest.mark.slow
@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("code", [65535, 32767, 9999, -9999, 3.4e38, -3.4e38, np.inf, -np.inf])
def test_an_undeclared_no_data_code_is_refused_with_no_advice_to_rescale(name, code):
    message = refused(inventory.map_rasters, "out", **pine_with(name, code, nodata=None))
    assert f"{name}.tif, pixel row 2, column 3" in message
    assert message.endswith("declare it as the raster's no-data value. Otherwise correct these pixels.")


@pytest.mark.parametrize(
    ("name", "odd", "options", "words"),
    [
        ("stock", 255, {"dtype": "uint8", "nodata": None}, "largest value that uint8 holds"),
        ("age", 255, {"dtype": "uint8", "nodata": 0}, "the raster's no-data value, 0."),
        ("stock", 65535, {"dtype": "uint16", "nodata": None, "scale": 0.01}, "655.35 (stored as 65535)"),
        ("stocking", 255, {}, "no-data value, -1. Otherwise correct"),
        ("stocking", 3, {}, "in tenths (7 for 0.7), divide it by 10"),
        ("stocking", 70, {}, "in percent (70 for 0.7), by 100"),
        ("stock", 4500, {}, "convert it to m³/ha"),
    ],
)
def test_impossible_pixels_are_refused(name, odd, options, words):
    message = refused(inventory.map_rasters, "out", **pine_with(name, odd, **options))
    assert f"{name}.tif, pixel row 2, column 3" in message and words in message, message


@pytest.mark.parametrize(
    ("name", "odd", "usual", "words"),
    [
        ("stock", 701, 700, "stock is above"),  # plausible_stock.csv: middle-aged, 10 to 700 m³/ha
        ("stock", 9, 10, "stock is below"),
        ("stock", 255, 150, "stored as 255"),
        ("age", 255, 60, "stored as 255"),
        ("age", 800, 60, "age is above 600"),
        ("stocking", 0.07, 0.1, "stocking is outside"),
    ],
)
def test_implausible_pixels_get_a_warning(name, odd, usual, words, caplog):
    inventory.map_rasters("out", **pine_with(name, odd, usual))
    (warning,) = warnings_in("out")
    assert warning.startswith(f"{name}.tif, pixel row 2, column 3") and words in warning
    assert "in 1 pixel;" in warning and warning in caplog.text


def test_255_among_similar_values_is_a_real_stock():
    inventory.map_rasters("out", **pine_with("stock", 255, 250))
    assert warnings_in("out") == []


def test_a_warning_counts_all_blocks_and_names_the_first_row(rasters):
    values = np.full((260, 280), 100.0)
    values[200, 0] = values[5, 260] = values[259, 4] = 900  # all are middle-aged pine, plausible up to 700
    raster("stock", values)
    inventory.map_rasters("out", **rasters)
    (warning,) = warnings_in("out")
    assert "pixel row 6, column 261" in warning and "in 3 pixels" in warning


@pytest.mark.slow
@pytest.mark.parametrize("limit_bytes", [300, 1000, 2500])
def test_a_raster_that_the_disk_cuts_short_replaces_nothing(rasters, limit_bytes):
    resource = pytest.importorskip("resource")
    inventory.map_rasters("out", **rasters)
    before = snapshot("out")
    assert Path("out/bcef.tif").stat().st_size > limit_bytes
    script = f"""import resource, inventory.commands.maps
resource.setrlimit({resource.RLIMIT_FSIZE}, ({limit_bytes}, {limit_bytes}))
inventory.map_rasters("out", biomass="ipcc2006", **{rasters!r})"""
    done = subprocess.run([sys.executable, "-B", "-c", script], capture_output=True, text=True, check=False)
    assert "Earlier output is unchanged" in done.stderr and snapshot("out") == before


def test_several_bands_are_refused():
    assert "age.tif: it has 3 bands" in refused(inventory.map_rasters, "out", **pine_with("age", 60, count=3))


def test_rasters_with_no_pixel_in_common_are_refused():
    assert "no pixel has a value" in refused(inventory.map_rasters, "out", **pine_with("age", -1, -1))


def test_the_no_data_value_of_an_output_hides_no_result():
    """Above ground 0.5 t/m³ and below 0.5, so the ratio is 1; and no stock holds no carbon."""
    Path("own.csv").write_text("above_t_m3,below_t_m3,uncertainty_pct,source\n0.5,0.5,10,A test\n")
    paths = pine_with("stock", 0, nodata=75)
    raster("species", np.full((4, 5), 101), nodata=1)
    inventory.map_rasters("out", biomass="own.csv", **paths)
    # 150 m³/ha × (0.5 + 0.5) t/m³ × 0.5 t C/t = 75 t C/ha
    for name, expected in (("root_to_shoot", [1, 1]), ("carbon", [75, 0])):
        with rasterio.open(f"out/{name}.tif") as file:
            assert file.read(1, masked=True)[1, 1:3].tolist() == expected


@pytest.mark.slow
@pytest.mark.parametrize("damage", ["cut", "overwritten"])
def test_a_raster_that_fails_on_a_later_block_leaves_earlier_output(rasters, damage):
    values = np.random.default_rng(1).uniform(20, 100, (260, 280))
    path = Path(raster("age", values, compress="deflate"))
    inventory.map_rasters("out", **rasters | {"age": raster("sound", values.round())})
    before, data = {file: file.read_bytes() for file in Path("out").iterdir()}, path.read_bytes()
    path.write_bytes(data[:-1000] + (b"" if damage == "cut" else b"\xff" * 1000))
    done = command(
        "map", "--out", "out", *(f"--{key.replace('_', '-')}={own}" for key, own in rasters.items())
    )
    assert done.returncode == 2 and "Traceback" not in done.stderr
    assert "age.tif, pixel row 257, column 1: the file is damaged" in done.stderr
    assert {file: file.read_bytes() for file in Path("out").iterdir()} == before


@pytest.mark.parametrize("ending", [b"", b"\0" * 30, b"\xff" * 30])
def test_a_raster_whose_scale_is_lost_is_refused(ending, capfd):
    """GDAL writes the scale last. Without it, 150 m³/ha would be read as 1,500."""
    paths = pine_with("stock", 1500, 1500, scale=0.1)
    Path("stock.tif").write_bytes(Path("stock.tif").read_bytes()[:-30] + ending)
    assert "stock.tif: its header is damaged" in refused(inventory.map_rasters, "out", **paths)
    assert "Traceback" not in capfd.readouterr().err


@pytest.mark.slow
def test_an_own_set_of_the_usoltsev_form_needs_stock():
    inventory.fit(ROOT / "scenarios/fit/synthetic_plots.csv", "fit", form="usoltsev")
    paths = pine_with("stock", 400)
    for biomass in ("usoltsev", "fit/factors.csv"):
        message = refused(inventory.map_rasters, "out", biomass=biomass, **paths | {"stock": None})
        assert message.startswith("--stock") and "depend on m³/ha" in message
    inventory.map_rasters("out", biomass="fit/factors.csv", **paths)
    expected = inventory.get_factors(
        "pine", age=60, m3_ha=400, belt="MT", sector="Sib", site_class="III", biomass="fit/factors.csv"
    )
    with rasterio.open("out/bcef.tif") as file:
        assert file.read(1)[1, 2] == pytest.approx(expected["bcef_above"].iloc[0], rel=1e-6)


RUSSIAN_NAMES = ["Веслянское", "Чусовское", "Ёлкинское"]


def squares(name, names=RUSSIAN_NAMES, field="Имя", **options):
    geometry = shapely.to_wkb([shapely.box(at, 0, at + 1, 1) for at in range(len(names))])
    columns = [np.array(names, object)]
    pyogrio.raw.write(name, geometry, columns, [field], geometry_type="Polygon", crs="EPSG:4326", **options)
    return Path(name)


@pytest.mark.parametrize("encoding", ["cp1251", "cp866", "utf-8"])
@pytest.mark.parametrize("declared", [None, "1251", "866", "UTF-8", "1252", "ANSI", ""])
@pytest.mark.parametrize("driver_byte", [0, 0x57, 0x65, 0xC9])  # none, ANSI, CP866 and Windows-1251
def test_shapefile_names_are_read_whatever_it_declares(encoding, declared, driver_byte):
    path = squares("a.shp", encoding=encoding)
    Path("a.cpg").unlink() if declared is None else Path("a.cpg").write_text(declared)
    table = Path("a.dbf").read_bytes()
    Path("a.dbf").write_bytes(table[:29] + bytes([driver_byte]) + table[30:])
    assert read_boundaries(path).fields == {"Имя": RUSSIAN_NAMES}


@pytest.mark.parametrize(("encoding", "names"), [("cp1252", ["Västerbotten"]), ("KOI8-R", RUSSIAN_NAMES)])
def test_other_declared_code_pages_hold(encoding, names):
    assert read_boundaries(squares("a.shp", names, "name", encoding=encoding)).fields == {"name": names}


def test_a_letter_that_the_field_width_cut_in_half_spoils_no_other_name():
    path = squares("a.shp", encoding="utf-8")
    Path("a.dbf").write_bytes(Path("a.dbf").read_bytes().replace("Имя".encode(), "Имя".encode()[:5] + b"\0"))
    assert read_boundaries(path).fields == {"Им\ufffd": RUSSIAN_NAMES}


@pytest.mark.parametrize("encoding", ["cp1251", "cp866", "utf-8-sig", "utf-16"])
def test_geojson_names_are_read_in_any_encoding(encoding):
    path = squares("a.geojson")
    path.write_bytes(path.read_text(encoding="utf-8").encode(encoding))
    assert read_boundaries(path).fields == {"Имя": RUSSIAN_NAMES}


@pytest.mark.slow
def test_names_in_windows_1251_match_the_register():
    tidy([(2020, "Perm", name, "pine", "mature", 10, 1500) for name in RUSSIAN_NAMES])
    inventory.run("register.csv", "run", formats="csv")
    squares("a.shp", encoding="cp1251")
    Path("a.cpg").unlink()
    table = inventory.map_boundaries("run", "a.shp", "out", name_field="Имя")
    assert dict(zip(table["enterprise"], table["match"], strict=True)) == dict.fromkeys(
        RUSSIAN_NAMES, "matched"
    )


@pytest.mark.parametrize("name", ["a.shp", "a.shx", "a.dbf", "a.gpkg", "a.geojson"])
@pytest.mark.parametrize("share_kept", [None, 0, 0.1, 0.5, 0.95])
def test_a_missing_or_short_file_of_boundaries_is_named(name, share_kept):
    path, part = squares("a.shp" if name in ("a.shx", "a.dbf") else name), Path(name)
    data = part.read_bytes()
    part.unlink() if share_kept is None else part.write_bytes(data[: int(len(data) * share_kept)])
    assert refused(read_boundaries, path).startswith(name)


def test_the_table_of_another_shapefile_is_refused():
    squares("b.shp", RUSSIAN_NAMES[:2])
    path = squares("a.shp")
    Path("b.dbf").replace("a.dbf")
    assert "a.dbf: it has 2 records, but a.shx has 3 shapes" in refused(read_boundaries, path)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"properties": None}, "no attributes"),
        ({"type": "Featur"}, "feature 1 does not have the type"),
        ({"geometry": None}, "feature 1 is missing or damaged"),
        (
            {"geometry": {"type": "Polygon", "coordinates": [[[0, 0], [1, 1], [1, 0]]]}},
            "feature 1 is missing",
        ),
        ({"geometry": {"type": "Point", "coordinates": [0, 0]}}, "feature 1 is not a polygon"),
    ],
)
def test_broken_geojson_is_refused(change, words):
    feature = json.loads(BOUNDARIES.read_text())["features"][0] | change
    Path("a.json").write_text(json.dumps({"type": "FeatureCollection", "features": [feature]}))
    assert words in refused(read_boundaries, Path("a.json"))
