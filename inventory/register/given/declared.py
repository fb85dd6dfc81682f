"""Each table that the reader gives, declared once. Species, age groups, belts and the like are ids."""

from inventory.register.given.columns import Column, Declaration, Holds, Presence

_TEXT, _CATEGORY, _INTEGER = Holds.TEXT, Holds.CATEGORY, Holds.INTEGER
_NUMBER, _FLAG = Holds.NUMBER, Holds.FLAG
_IF_STATED, _SINCE_2 = Presence.IF_STATED, Presence.SINCE_RELEASE_2

# A column of the strata, and a measure of the disturbances.
SURVEY_YEAR = "survey_year"
# The columns by which a row of a user's factor table is chosen, and the coefficients of a fitted equation.
SELECTORS = ("region", "species", "belt", "sector", "age_group")
COEFFICIENTS = ("a0", "a1", "a2", "a3", "a4", "a5")

_SHEET = (
    Column("file", _TEXT, "The file, as findings name it"),
    Column("sheet", _TEXT, "The sheet, if the file has sheets"),
)
_ORIGIN = (*_SHEET, Column("row", _INTEGER, "The row in the sheet, from 1"))
_REGION = Column("region", _TEXT, "The region")
_ENTERPRISE = Column("enterprise", _TEXT, "The enterprise; empty for the whole region")
_SPECIES = Column("species", _TEXT, "The species")

STRATA = Declaration(
    "strata",
    "An area and a stock of one species and age group, in one register",
    (
        Column("year", _INTEGER, "The year on whose 1 January the register stands"),
        Column("region", _CATEGORY, "The region"),
        Column("enterprise", _CATEGORY, "The enterprise. A region that is given whole is one enterprise"),
        Column("species", _CATEGORY, "The dominant species"),
        Column("age_group", _CATEGORY, "The age group, or `no_age`"),
        Column("area_ha", _NUMBER, "The stocked area", "ha"),
        Column("stock_m3", _NUMBER, "The growing stock", "m³"),
        Column("belt", _CATEGORY, "The belt, in place of the region's", presence=_IF_STATED),
        Column("sector", _CATEGORY, "The sector, in place of the region's", presence=_IF_STATED),
        Column("age", _NUMBER, "The age of the stands", "years", _IF_STATED),
        Column("site_class", _CATEGORY, "The site class", presence=_IF_STATED),
        Column("stocking", _NUMBER, "The relative stocking", "1", _IF_STATED),
        Column("category", _CATEGORY, "4.A.1, or one of 4.A.2.a–e", presence=_IF_STATED),
        Column("managed", _NUMBER, "1 for managed forest, and 0 for unmanaged", presence=_IF_STATED),
        Column("felling_age", _NUMBER, "The age at which the stands are mature", "years", _IF_STATED),
        Column("mean_age", _NUMBER, "The mean age that the row states", "years", _IF_STATED),
        # `Inputs` adds it where no file gives it.
        Column(SURVEY_YEAR, _NUMBER, "The year of the last forest survey", presence=_IF_STATED),
        Column("table", _INTEGER, "The position of its table in the sources"),
        Column("row", _INTEGER, "The row of its area in the sheet, from 1"),
    ),
)
SOURCES = Declaration(
    "sources",
    "A table that strata came from, or one register of a form",
    (
        *_SHEET,
        Column("area_half", _NUMBER, "Half of the last printed digit of an area", "ha"),
        Column("stock_half", _NUMBER, "Half of the last printed digit of a stock", "m³"),
        Column("area_scale", _NUMBER, "The printed unit of area", "ha", _SINCE_2),
        Column("stock_scale", _NUMBER, "The printed unit of stock", "m³", _SINCE_2),
        Column("is_form", _FLAG, "Whether a row holds several strata"),
        Column(
            "has_mature_as_rest",
            _FLAG,
            "Whether its cells of mature stands hold the overmature",
            "",
            _SINCE_2,
        ),
    ),
)
CELLS = Declaration(
    "cells",
    "Where a stratum's figures stand. A table with a row for each stratum has one row here",
    (
        Column("table", _INTEGER, "The position of the table in the sources"),
        Column("row", _INTEGER, "The stratum's `row`, or 0 for every row"),
        Column("species", _INTEGER, "The code of the stratum's species, or -1"),
        Column("age_group", _INTEGER, "The code of the stratum's age group, or -1"),
        Column("area_row", _INTEGER, "The row of the area from 0, or -1"),
        Column("stock_row", _INTEGER, "The row of the stock from 0, or -1"),
        Column("area_column", _INTEGER, "The column of the area, from 0"),
        Column("stock_column", _INTEGER, "The column of the stock, from 0"),
    ),
)
NUMBERS = Declaration(
    "numbers",
    "A sheet, with how many of its numbers met each fate",
    (
        *_SHEET,
        Column("unexplained", _INTEGER, "Those that were not understood"),
        Column("no_input", _INTEGER, "Those known to be no input"),
        Column("total", _INTEGER, "Those checked as totals"),
        Column("counted", _INTEGER, "Those in the results"),
    ),
)

_LISTED_FIGURE = (
    Column("value", _NUMBER, "The figure", "that of the measure"),
    Column("half", _NUMBER, "How far rounding can have moved it", "that of the measure"),
    Column("scale", _NUMBER, "The printed unit", "that of the measure", _SINCE_2),
    Column("is_subtotal", _FLAG, "Whether other figures of its table hold the same land", presence=_SINCE_2),
    Column("cell", _TEXT, "Its cell, such as C7; empty if it is a sum of cells"),
    *_ORIGIN,
)
DISTURBANCES = Declaration(
    "disturbances",
    "One measure of one territory in one year",
    (
        Column("year", _INTEGER, "The year of an event, or that on whose 1 January an area stands"),
        _REGION,
        _ENTERPRISE,
        Column("measure", _TEXT, "An id that ends in its unit, such as `burnt_ha`; or `survey_year`"),
        *_LISTED_FIGURE,
    ),
)
CONTROLS = Declaration(
    "controls",
    "A figure that is never counted, and that the audit sets against those that are",
    (
        Column("year", _INTEGER, "The year"),
        Column("region", _TEXT, "A region, a federal district or the country"),
        _ENTERPRISE,
        Column("species", _TEXT, "A species, a group of them, or `all`"),
        Column("age_group", _TEXT, "An age group, or `all`"),
        Column("measure", _TEXT, "`area` in ha, `stock` in m³, or a measure of the disturbances"),
        Column("members", _TEXT, "The regions of a district by its list, with `;` between them"),
        Column("own_file", _FLAG, "Whether it may be the total of its file alone"),
        Column("is_rest", _FLAG, "Whether it is a cell less the overmature stands", presence=_SINCE_2),
        *_LISTED_FIGURE,
    ),
)
SUCCESSION = Declaration(
    "succession",
    "An enterprise and one of its successors",
    (
        Column("year", _INTEGER, "The year of the first register after the change"),
        Column("region", _TEXT, "The predecessor's region"),
        Column("predecessor", _TEXT, "The enterprise before"),
        Column("successor", _TEXT, "The enterprise after"),
        Column("successor_region", _TEXT, "The successor's region, if it is another", presence=_SINCE_2),
        *_ORIGIN,
    ),
)
TRANSFERS = Declaration(
    "transfers",
    "A move of land that the user states",
    (
        Column("year", _INTEGER, "The year during which the land moved"),
        _REGION,
        _ENTERPRISE,
        Column("from", _TEXT, "The class of land that it left, or `outside`"),
        Column(
            "to", _TEXT, "The class of land that it entered, `outside`, or the use that it was cleared for"
        ),
        Column("area_ha", _NUMBER, "Its area", "ha"),
        Column("stock_m3", _NUMBER, "Its growing stock", "m³"),
        *_ORIGIN,
    ),
)
SURVEYS = Declaration(
    "surveys",
    "A volume from a survey of dead wood, either whole or per hectare",
    (
        Column("year", _INTEGER, "The year of the survey"),
        _REGION,
        _ENTERPRISE,
        _SPECIES,
        Column("decay_class", _TEXT, "The decay class"),
        Column(
            "forest", _TEXT, "The kind of forest that densities are chosen by, in place of the scenario's"
        ),
        Column("component", _TEXT, "Snags, logs, stumps or dead branches"),
        Column("volume_m3", _NUMBER, "The volume", "m³"),
        Column("volume_m3_ha", _NUMBER, "The volume per hectare", "m³/ha"),
        Column("age", _NUMBER, "The age of the stand", "years"),
        Column("latitude", _NUMBER, "The latitude", "°N"),
        *_ORIGIN,
    ),
)
CLIMATE = Declaration(
    "climate",
    "One month of a region's climate",
    (
        _REGION,
        Column("month", _NUMBER, "The month, from 1"),
        Column("temperature_c", _NUMBER, "The temperature of the air", "°C"),
        Column("precipitation_mm", _NUMBER, "The precipitation", "mm"),
        Column("humidity_pct", _NUMBER, "The relative humidity", "%"),
        *_ORIGIN,
    ),
)
MORTALITY = Declaration(
    "mortality",
    "How some stands die. An empty label means any",
    (
        _REGION,
        _SPECIES,
        Column("age_group", _TEXT, "The age group"),
        Column("mortality_pct", _NUMBER, "The share of live carbon that dies", "%/yr"),
        Column("diameter_cm", _NUMBER, "The diameter of the stems", "cm"),
        *_ORIGIN,
    ),
)
WOOD_PRODUCTS = Declaration(
    "wood_products",
    "One product or feedstock in one year. Each has an unbroken run of years, within those of its feedstocks",
    (
        Column("year", _INTEGER, "The year during which it was produced and traded"),
        Column("product", _TEXT, "`sawnwood`, `panels` or `paper`, or the feedstock `roundwood` or `pulp`"),
        Column("production", _NUMBER, "The production, times `share`", "m³, or t of paper and pulp"),
        Column("imports", _NUMBER, "The imports, times `share`; 0 if empty", "m³, or t of paper and pulp"),
        Column("exports", _NUMBER, "The exports, times `share`; 0 if empty", "m³, or t of paper and pulp"),
        Column("share", _NUMBER, "The share of the file's figures that is the party's", "1"),
        Column("country", _TEXT, "The country that the figures are of, if the file or the scenario says"),
        *_ORIGIN,
        Column("cell", _TEXT, "The cell of the production, such as C7"),
    ),
)

_SOURCE = Column("source", _TEXT, "Where the row's figures come from")
_OF_FACTOR = (
    *(Column(name, _TEXT, "Which stands the row is for; empty for any") for name in SELECTORS),
    Column("uncertainty_pct", _NUMBER, "The 95% half-width", "%"),
    _SOURCE,
    *_ORIGIN,
)
_CARBON_FRACTION = Column("carbon_fraction", _NUMBER, "The carbon in dry matter", "t C/t")
_CARBON_PER_HECTARE = Column("carbon_t_ha", _NUMBER, "The carbon per hectare", "t C/ha")
BIOMASS_FACTORS = Declaration(
    "biomass",
    "A user's factors from growing stock to dry biomass",
    (
        Column("above_t_m3", _NUMBER, "All that is above ground, in place of its three fractions", "t/m³"),
        Column("stem_t_m3", _NUMBER, "Stems", "t/m³"),
        Column("branches_t_m3", _NUMBER, "Branches", "t/m³"),
        Column("foliage_t_m3", _NUMBER, "Foliage", "t/m³"),
        Column("below_t_m3", _NUMBER, "Roots", "t/m³"),
        Column("root_to_shoot", _NUMBER, "Roots, as a share of what is above ground", "1"),
        _CARBON_FRACTION,
        *_OF_FACTOR,
    ),
)
DEAD_WOOD_FACTORS = Declaration(
    "dead_wood",
    "A user's carbon in dead wood, either by growing stock or by area",
    (
        Column("carbon_t_m3", _NUMBER, "The carbon per m³ of growing stock", "t C/m³"),
        _CARBON_PER_HECTARE,
        _CARBON_FRACTION,
        *_OF_FACTOR,
    ),
)
LITTER_OR_SOIL_FACTORS = Declaration(
    "litter or soil",
    "A user's carbon in litter or soil. The age group may be `unstocked`",
    (_CARBON_PER_HECTARE, Column("depth_cm", _NUMBER, "The depth of the soil", "cm"), *_OF_FACTOR),
)

_OF_EQUATION = (
    _SPECIES,
    Column("group", _TEXT, "The group of plots, if they were fitted by groups"),
    Column("fraction", _TEXT, "The fraction of biomass, or the component of dead wood"),
)
FITTED_SET = Declaration(
    "fitted set",
    "An equation that was fitted to plots",
    (
        Column("form", _TEXT, "The form of the equation"),
        Column("group_by", _TEXT, "The column by which the plots were grouped"),
        *_OF_EQUATION,
        *(Column(name, _NUMBER, "A coefficient") for name in COEFFICIENTS),
        *(
            Column(f"{variable}_{end}", _NUMBER, "An end of the range of the plots", unit)
            for variable, unit in {"age": "years", "height": "m", "stocking": "1", "stock": "m³/ha"}.items()
            for end in ("min", "max")
        ),
        Column("n", _NUMBER, "The number of plots"),
        Column("r2", _NUMBER, "The coefficient of determination", "1"),
        Column("rmse", _NUMBER, "The root mean square error"),
        Column("mpe_pct", _NUMBER, "The mean error, as a share of each observed value", "%"),
        _SOURCE,
        *_ORIGIN,
    ),
)
DRAWS = Declaration(
    "draws",
    "One bootstrap draw of a fitted equation",
    (*_OF_EQUATION, *(Column(name, _NUMBER, "A coefficient", presence=_IF_STATED) for name in COEFFICIENTS)),
)
DENSITIES = Declaration(
    "densities",
    "The density of dead wood of one species and decay class",
    (
        _SPECIES,
        Column("decay_class", _TEXT, "The decay class"),
        Column("density_t_m3", _NUMBER, "Dry mass by volume", "t/m³"),
        Column("se", _NUMBER, "Its standard error", "t/m³"),
        Column("n", _NUMBER, "The number of samples"),
        _SOURCE,
        *_ORIGIN,
    ),
)

# The tables that `Inputs.tables` has under their names.
NAMED = {
    table.name: table
    for table in (
        CELLS, NUMBERS, DISTURBANCES, CONTROLS, SUCCESSION, TRANSFERS, SURVEYS, CLIMATE, MORTALITY, DENSITIES,
        WOOD_PRODUCTS,
    )
}  # fmt: skip
FACTORS_OF_POOL = {
    "biomass": BIOMASS_FACTORS,
    "dead_wood": DEAD_WOOD_FACTORS,
    "litter": LITTER_OR_SOIL_FACTORS,
    "soil": LITTER_OR_SOIL_FACTORS,
}


def declaration_of(name: str, columns: list[str]) -> Declaration:
    """The declaration of one of `Inputs.tables`, from its name and its columns.

    A user's factor set is named "pool:file", and the draws of a fitted one "pool:file:draws".
    """
    if name in NAMED:
        return NAMED[name]
    if name.endswith(":draws"):
        return DRAWS
    if "form" in columns:
        return FITTED_SET
    pool, _, _ = name.partition(":")
    return FACTORS_OF_POOL[pool]
