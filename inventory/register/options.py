"""Turns the names in a scenario into ids."""

from inventory.errors import Problems
from inventory.reference import Reference, spelling
from inventory.reference.names import Names
from inventory.reference.vocabulary import COUNTRY
from inventory.register.tables.words.territories import name_as_region, territory
from inventory.scenario import Acceptance, CellCorrection, Region, Scenario, Site, Source

SOURCE_KINDS = (
    "extracts",
    "disturbances",
    "control_totals",
    "succession",
    "transfers",
    "surveys",
    "climate",
    "mortality",
    "wood_products",
)
# The settings that hold a name of the kind that they are called after.
_NAMED_SETTINGS = ("belt", "sector", "site_class", "category", "area_unit", "stock_unit")


def names_for(scenario: Scenario, reference: Reference) -> Names:
    """The reference's spellings together with the scenario's aliases. A wrong alias is refused at once."""
    aliases_by_kind = {
        "species": scenario.aliases.species,
        "age_group": scenario.aliases.age_groups,
        "region": scenario.aliases.regions,
        "column": scenario.aliases.columns,
    }
    names = Names(reference, aliases_by_kind)
    for kind, aliases in aliases_by_kind.items():
        if aliases:
            names.kind(kind)
    return names


def with_ids(scenario: Scenario, names: Names, origin: str) -> Scenario:
    """A copy of the scenario with ids in place of the user's spellings.

    All unknown names are refused together. `origin` is where the refusal says that they stand.
    """
    scenario = scenario.model_copy(deep=True)
    resolver = _Resolver(names, origin)
    resolver.resolve_site(scenario.site)
    resolver.resolve_regions(scenario)
    resolver.resolve_sources(scenario)
    resolver.resolve_corrections(scenario)
    resolver.problems.raise_any()
    return scenario


class _Resolver:
    """Changes settings in place, and gathers the names that are not known."""

    def __init__(self, names: Names, origin: str) -> None:
        self.names = names
        self.origin = origin
        self.problems = Problems()

    def resolve_site(self, site: Site) -> None:
        self._resolve_settings(site, "site")
        site.felling_age = self._keyed_by_ids("species", site.felling_age, "site.felling_age")
        ages_by_species = {}
        for name, ages in site.age.items():
            species = self._id_of("species", name, "site.age")
            ages_by_species[species] = self._keyed_by_ids("age_group", ages, "site.age")
        site.age = ages_by_species

    def resolve_regions(self, scenario: Scenario) -> None:
        """A region that is not in the shipped table needs its belt and its sector."""
        scenario.regions = {
            self._region_or_country(name): region for name, region in scenario.regions.items()
        }
        for name, region in scenario.regions.items():
            self._resolve_settings(region, f"regions.{name}")
            if region.district:
                region.district = self.names.district(region.district) or region.district
            is_described = region.belt and region.sector
            if name not in self.names.reference.regions and not is_described:
                self.problems.add(f"{self.origin} (regions)", *self.names.why_unknown("region", name))

    def resolve_sources(self, scenario: Scenario) -> None:
        """A source may name any region that the scenario or another source describes."""
        sources: list[tuple[str, Source]] = [
            (kind, source) for kind in SOURCE_KINDS for source in getattr(scenario, kind)
        ]
        described = {spelling.key(name): name for name in scenario.regions}
        for _, source in sources:
            if source.region and source.belt and source.sector:
                described[spelling.key(source.region)] = source.region
        for kind, source in sources:
            self._resolve_settings(source, kind)
            if source.region:
                known = territory(self.names, source.region) or described.get(spelling.key(source.region))
                source.region = known or self._id_of("region", source.region, f"{kind}.region")

    def resolve_corrections(self, scenario: Scenario) -> None:
        """The regions of corrections and acceptances. One that is not known stays as it is written."""
        corrections = scenario.corrections
        for of_dead_wood in corrections.dead_wood:
            of_dead_wood.region = self.names.region(of_dead_wood.region) or of_dead_wood.region
        if isinstance(corrections.stock, list):
            for multiplier in corrections.stock:
                if multiplier.region:
                    multiplier.region = self._region_or_country(multiplier.region)
        replies: list[Acceptance | CellCorrection] = [*scenario.accept, *corrections.cells]
        for reply in replies:
            if reply.region:
                reply.region = self.names.region(reply.region) or reply.region

    def _id_of(self, kind: str, text: str, setting: str) -> str:
        """The id of a name. An unknown one is returned as it is, and becomes a problem of `setting`."""
        if found := self.names.find(kind, text):
            return found
        self.problems.add(f"{self.origin} ({setting})", *self.names.why_unknown(kind, text))
        return text

    def _keyed_by_ids(self, kind: str, by_name: dict[str, float], setting: str) -> dict[str, float]:
        return {self._id_of(kind, name, setting): value for name, value in by_name.items()}

    def _resolve_settings(self, settings: Source | Region | Site, parent: str) -> None:
        for kind in _NAMED_SETTINGS:
            if text := getattr(settings, kind, None):
                setattr(settings, kind, self._id_of(kind, text, f"{parent}.{kind}"))

    def _region_or_country(self, text: str) -> str:
        if region := self.names.region(text):
            return region
        if self.names.find("country", text):
            return name_as_region(COUNTRY)
        return text
