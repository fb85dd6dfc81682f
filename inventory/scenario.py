"""The validated settings of a run. docs/scenario.md describes each key."""

import re
from enum import Enum, auto
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Discriminator,
    Field,
    Tag,
    ValidationInfo,
    field_validator,
    model_validator,
)

from inventory.messages import said, year_ranges


def reads_two_ways(number: str) -> bool:
    """Whether its commas may set off thousands: 1,500 is 1500 in English and 1.5 in Russian."""
    return bool(
        re.fullmatch(r"[-+−]?[1-9]\d{0,2}(,\d{3})+", re.sub(r"\s*([-+−,])\s*", r"\1", number.strip()))
    )


def _decimal_point(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    if reads_two_ways(value):
        raise ValueError(said("scenario.two_ways", value=value))
    # A space may set off three digits, but "1 5" must not become 15.
    if re.search(r"\d\s+(\d{1,2}|\d{4,})(?!\d)", value):
        raise ValueError(said("scenario.not_one_number", value=value))
    return re.sub(r"\s", "", value).replace(",", ".").replace("−", "-")


def _flag(value: Any) -> Any:
    return {"да": True, "нет": False}.get(value.casefold(), value) if isinstance(value, str) else value


def _files(value: Any) -> Any:
    entries = value if isinstance(value, list | tuple) else [value]
    return [{"path": str(entry)} if isinstance(entry, str | Path) else entry for entry in entries]


def _several(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


def _lower(value: Any) -> Any:
    return value.casefold() if isinstance(value, str) else value


Number = Annotated[float, BeforeValidator(_decimal_point), Field(allow_inf_nan=False)]
Positive = Annotated[Number, Field(gt=0)]
Share = Annotated[Number, Field(ge=0, le=1)]
Percent = Annotated[Number, Field(ge=0, lt=100)]
Multiplier = Annotated[Number, Field(gt=0, le=10)]
Stocking = Annotated[Number, Field(gt=0, le=3)]
Year = Annotated[int, Field(ge=1900, le=2100)]
Flag = Annotated[bool, BeforeValidator(_flag)]
# A setting that is one number or a value for each year. The tags are in brackets, which a refusal leaves out.
_ONE_NUMBER, _BY_YEAR = "[number]", "[years]"
_NUMBER_OR_YEARS = Discriminator(lambda value: _BY_YEAR if isinstance(value, dict | list) else _ONE_NUMBER)
ManagedShare = Annotated[
    Annotated[Share, Tag(_ONE_NUMBER)] | Annotated[dict[Year, Share], Field(min_length=1), Tag(_BY_YEAR)],
    _NUMBER_OR_YEARS,
]
NotationKey = Literal["NO", "NE", "NA", "IE", "C"]
Topic = Literal[
    "dead_wood", "litter", "mineral_soil", "organic_soil", "converted_land", "controlled_burning",
    "wildfires", "nmvoc", "harvested_wood", "budget", "gains_losses", "fire_co2", "drained", "rewetted",
    "deforestation", "wood_products",
]  # fmt: skip
ConvertedCategory = Literal["4.A.2.a", "4.A.2.b", "4.A.2.c", "4.A.2.d", "4.A.2.e"]
LandUse = Literal[
    "managed_forest", "unmanaged_forest", "cropland", "managed_grassland", "unmanaged_grassland",
    "managed_wetlands", "unmanaged_wetlands", "settlements", "other_land",
]  # fmt: skip


class Validated(Enum):
    """Whether settings have passed validation. Those of a stored run open even if they break a rule that came later."""

    NOT_YET = auto()
    BEFORE = auto()


class Settings(BaseModel):
    model_config = ConfigDict(extra="forbid", str_strip_whitespace=True, defer_build=True)


class Source(Settings):
    """A path or a pattern, with what the files do not say."""

    path: str = Field(min_length=1)
    year: Year | None = None
    survey_year: Year | None = None
    region: str | None = None
    enterprise: str | None = None
    belt: str | None = None
    sector: str | None = None
    area_unit: str | None = None
    stock_unit: str | None = None
    decimal: Literal["point", "comma"] | None = None
    managed: Flag | None = None
    category: str | None = None
    sheets: list[str] = []
    columns: dict[str, str | dict[str, str]] = {}

    def meanings(self) -> list[tuple[str, str]]:
        """Each heading of `columns`, with its meaning written as text."""
        return [
            (
                heading,
                own if isinstance(own, str) else "; ".join(f"{facet}={text}" for facet, text in own.items()),
            )
            for heading, own in self.columns.items()
        ]


Sources = Annotated[list[Source], BeforeValidator(_files)]
WoodProduct = Literal["sawnwood", "panels", "paper", "roundwood", "pulp"]
_BY_PRODUCT = "[products]"
WoodShare = Annotated[
    Annotated[Share, Tag(_ONE_NUMBER)] | Annotated[dict[WoodProduct, Share], Tag(_BY_PRODUCT)],
    Discriminator(lambda value: _BY_PRODUCT if isinstance(value, dict | list) else _ONE_NUMBER),
]


class WoodSource(Source):
    """A table of wood products. `country` picks its rows, and `share` scales them, as for a predecessor state."""

    country: str | None = None
    share: WoodShare = 1.0

    def share_of(self, product: str) -> float:
        """A feedstock needs no share: it gives only a ratio of its own figures."""
        if isinstance(self.share, dict):
            return next((share for name, share in self.share.items() if name == product), 1.0)
        return self.share

    @field_validator("share")
    @classmethod
    def _has_every_product(cls, share: Any) -> Any:
        if isinstance(share, dict):
            lacking = [product for product in ("sawnwood", "panels", "paper") if product not in share]
            if lacking:
                raise ValueError(said("wood_input.share_lacks", products=lacking))
        return share

    @model_validator(mode="after")
    def _has_no_setting_of_the_register(self) -> Self:
        of_use = {"path", "decimal", "sheets", "columns", "country", "share"}
        if settings := list(self.model_dump(exclude_defaults=True, exclude=of_use)):
            raise ValueError(said("wood_input.setting_of_no_use", settings=settings))
        return self


class Site(Settings):
    site_class: str | None = None
    stocking: Stocking | None = None
    felling_age: dict[str, Annotated[Positive, Field(le=1000)]] = {}
    age: dict[str, dict[str, Annotated[Positive, Field(le=1000)]]] = {}


class Region(Settings):
    belt: str | None = None
    sector: str | None = None
    district: str | None = None
    site_class: str | None = None
    stocking: Stocking | None = None


class PreviousUse(Settings):
    soil_t_c_ha: Annotated[Number, Field(ge=0, le=5000)]


class Methods(Settings):
    biomass: str = "schepaschenko2018"
    dead_wood: str = "shvidenko2023"
    litter: str = "ipcc2019"
    soil: str = "ipcc2019"
    budget: Annotated[Literal["stock_change", "flows", "gain_loss"] | None, BeforeValidator(_lower)] = None
    fire_fuel: Annotated[Literal["ipcc2006", "order371"], BeforeValidator(_lower)] = "ipcc2006"
    constant_area: Flag = False
    fitted_group: str | None = None


class SeriesEnds(Settings):
    first_year: Year | None = None
    last_year: Year | None = None

    @field_validator("last_year")
    @classmethod
    def _not_before_first_year(cls, last_year: int | None, info: ValidationInfo) -> int | None:
        first_year = info.data.get("first_year")
        is_reversed = first_year is not None and last_year is not None and last_year < first_year
        if is_reversed and info.context is not Validated.BEFORE:
            raise ValueError(said("scenario.before_the_first_year", first_year=first_year))
        return last_year


class DeadWoodCorrection(Settings):
    region: str
    year: Year
    multiplier: Multiplier


class StockMultiplier(Settings):
    """With no `region`, it serves every region that has no multipliers of its own."""

    region: str | None = None
    year: Year
    multiplier: Multiplier


StockCorrection = Annotated[
    Annotated[Multiplier, Tag(_ONE_NUMBER)] | Annotated[list[StockMultiplier], Tag(_BY_YEAR)],
    _NUMBER_OR_YEARS,
]


class CellCorrection(Settings):
    """`location` is as the audit prints it. The cell is changed only while it holds `stated`, in a table of `year`."""

    file: str
    location: str = Field(pattern=r"^(.*!)?[A-Za-z]{1,3}[1-9]\d{0,6}$")
    year: Year | None = None
    region: str | None = None
    stated: str | float = ""
    value: str | float
    reason: str = Field(min_length=1)


class Corrections(Settings):
    stock: StockCorrection = 1.0
    cells: list[CellCorrection] = []
    dead_wood: list[DeadWoodCorrection] = []


class Survey(Settings):
    system: Annotated[Literal["nfi", "soderstrom", "renvall"], BeforeValidator(_lower)] = "nfi"
    forest: Literal["all", "managed", "preserved"] = "all"
    carbon_by_class: Flag = False
    callipered: Flag = False
    model: str = "shvidenko2023"
    densities: str | None = None


class RegisterErrors(Settings):
    shared: Percent = 10
    enterprise: Percent = 15
    yearly: Percent = 3


class AreaErrors(RegisterErrors):
    shared: Percent = 2
    enterprise: Percent = 5
    yearly: Percent = 0


class Uncertainty(Settings):
    method: Annotated[Literal["propagation", "monte_carlo"], BeforeValidator(_lower)] = "propagation"
    draws: int = Field(default=10_000, ge=100, le=1_000_000)
    seed: int = Field(default=1, ge=0)
    stock_pct: RegisterErrors = Field(default_factory=RegisterErrors)
    area_pct: AreaErrors = Field(default_factory=AreaErrors)
    species_errors: Literal["independent", "shared"] = "independent"
    draw_enterprises: Flag | None = None


class Aliases(Settings):
    species: dict[str, str] = {}
    age_groups: dict[str, str] = {}
    regions: dict[str, str] = {}
    enterprises: dict[str, str] = {}
    columns: dict[str, str] = {}


class Acceptance(Settings):
    check: str
    reason: str = Field(min_length=1)
    file: str | None = None
    location: str | None = None
    year: Year | None = None
    region: str | None = None
    enterprise: str | None = None
    stated: Number | None = None
    computed: Number | None = None


class SuppliedValues(Settings):
    litter_kt_c: Number | None = None
    mineral_soil_kt_c: Number | None = None
    organic_soil_kt_c: Number | None = None
    harvested_wood_kt_c: Number | None = None
    nmvoc_kt: Annotated[Number, Field(ge=0)] | None = None
    national_kt_co2e_without_lulucf: Number | None = None
    national_kt_co2e_with_lulucf: Number | None = None


class Transition(Settings):
    year: Year
    origin: LandUse
    destination: LandUse
    kha: Annotated[Number, Field(ge=0)]


class Submission(SeriesEnds):
    """`first_year` and `last_year` are those of the reporting period."""

    party: str | None = None
    year: Year | None = None
    previous: str | None = None
    organic_soil_share: Share | None = None
    documentation: str | None = None
    keys: dict[Topic, NotationKey] = {}
    explanations: dict[Topic, str] = {}
    values: dict[Year, SuppliedValues] = {}
    transitions: list[Transition] = []


class Boundaries(Settings):
    path: str
    name_field: str | None = None
    region_field: str | None = None
    level: Literal["enterprise", "region"] | None = None


def _in_both(value: Any) -> Any:
    given = value if isinstance(value, dict) else {"en": value}
    return dict.fromkeys(("en", "ru"), next(iter(given.values()), "")) | given


class Bilingual(Settings):
    """One text serves both languages."""

    en: str
    ru: str


Name = Annotated[Bilingual, BeforeValidator(_in_both)]


class Person(Settings):
    post: Name | None = None
    name: Name | None = None


class Report(Settings):
    name: Name | None = None
    organisation: Name | None = None
    approval: Person | None = None
    signatories: list[Person] = []
    logo: str | None = None
    templates: str | None = None
    regional: Flag = False
    strata_years: list[Year] | None = None
    boundaries: Boundaries | None = None


class Scenario(Settings):
    extracts: Annotated[Sources, Field(min_length=1)]
    name: str | None = None
    synthetic: Flag = False
    language: Annotated[Literal["en", "ru"], BeforeValidator(_lower)] = "en"
    disturbances: Sources = []
    control_totals: Sources = []
    succession: Sources = []
    transfers: Sources = []
    surveys: Sources = []
    climate: Sources = []
    mortality: Sources = []
    wood_products: Annotated[list[WoodSource], BeforeValidator(_files)] = []
    protocols: Annotated[list[str], BeforeValidator(_several)] = []
    site: Site = Field(default_factory=Site)
    regions: dict[str, Region] = {}
    managed_share: dict[str, ManagedShare] = {}
    converted_land: dict[ConvertedCategory, PreviousUse] = {}
    methods: Methods = Field(default_factory=Methods)
    series: SeriesEnds = Field(default_factory=SeriesEnds)
    corrections: Corrections = Field(default_factory=Corrections)
    survey: Survey = Field(default_factory=Survey)
    uncertainty: Uncertainty = Field(default_factory=Uncertainty)
    aliases: Aliases = Field(default_factory=Aliases)
    accept: list[Acceptance] = []
    assumptions: dict[str, Number] = {}
    tables: dict[str, str] = {}
    submission: Submission = Field(default_factory=Submission)
    report: Report = Field(default_factory=Report)

    @field_validator("submission")
    @classmethod
    def _wood_products_come_one_way(cls, submission: Submission, info: ValidationInfo) -> Submission:
        years = [year for year, values in submission.values.items() if values.harvested_wood_kt_c is not None]
        if years and info.data.get("wood_products"):
            raise ValueError(said("wood_input.typed_beside_table", years=year_ranges(years)))
        return submission
