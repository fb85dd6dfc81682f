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
)


def names_for(scenario: Scenario, reference: Reference) -> Names:
    aliases = scenario.aliases
    own = {
        "species": aliases.species,
        "age_group": aliases.age_groups,
        "region": aliases.regions,
        "column": aliases.columns,
    }
    names = Names(reference, own)
    for kind in own:
        if own[kind]:
            names.kind(kind)
    return names


class _Resolver:
    def __init__(self, names: Names, origin: str) -> None:
        self.names, self.origin, self.problems = names, origin, Problems()

    def id_of(self, kind: str, text: str, where: str) -> str:
        found = self.names.find(kind, text)
        if not found:
            self.problems.add(f"{self.origin} ({where})", *self.names.why_unknown(kind, text))
        return found or text

    def update(self, settings: Source | Region | Site, where: str) -> None:
        for kind in ("belt", "sector", "site_class", "category", "area_unit", "stock_unit"):
            if text := getattr(settings, kind, None):
                setattr(settings, kind, self.id_of(kind, text, f"{where}.{kind}"))


def _region_name(names: Names, text: str) -> str:
    is_country = names.find("country", text)
    return names.region(text) or (name_as_region(COUNTRY) if is_country else text)


def with_ids(scenario: Scenario, names: Names, origin: str) -> Scenario:
    scenario = scenario.model_copy(deep=True)
    resolver = _Resolver(names, origin)
    site = scenario.site
    resolver.update(site, "site")
    site.felling_age = {
        resolver.id_of("species", name, "site.felling_age"): age for name, age in site.felling_age.items()
    }
    site.age = {
        resolver.id_of("species", name, "site.age"): {
            resolver.id_of("age_group", group, "site.age"): age for group, age in ages.items()
        }
        for name, ages in site.age.items()
    }
    scenario.regions = {_region_name(names, name): region for name, region in scenario.regions.items()}
    for name, region in scenario.regions.items():
        resolver.update(region, f"regions.{name}")
        region.district = region.district and (names.district(region.district) or region.district)
        if name not in names.reference.regions and not (region.belt and region.sector):
            resolver.problems.add(f"{origin} (regions)", *names.why_unknown("region", name))
    sources = [(kind, source) for kind in SOURCE_KINDS for source in getattr(scenario, kind)]
    own = {spelling.key(name): name for name in scenario.regions}
    own |= {spelling.key(s.region): s.region for _, s in sources if s.region and s.belt and s.sector}
    for kind, source in sources:
        resolver.update(source, kind)
        if source.region:
            found = territory(names, source.region) or own.get(spelling.key(source.region))
            source.region = found or resolver.id_of("region", source.region, f"{kind}.region")
    for correction in scenario.corrections.dead_wood:
        correction.region = names.region(correction.region) or correction.region
    if isinstance(scenario.corrections.stock, list):
        for dated in scenario.corrections.stock:
            dated.region = dated.region and _region_name(names, dated.region)
    replies: list[Acceptance | CellCorrection] = [*scenario.accept, *scenario.corrections.cells]
    for reply in replies:
        reply.region = reply.region and (names.region(reply.region) or reply.region)
    resolver.problems.raise_any()
    return scenario
