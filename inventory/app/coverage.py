"""Which territories and years the files hold."""

from collections import defaultdict
from typing import NamedTuple

from inventory.commands.audit import Audit
from inventory.messages import Translator


class Held(NamedTuple):
    """For a region, the count of its enterprises, and of those that it has in other years only."""

    enterprises: int
    missing: int = 0
    file: str = ""


class Coverage:
    def __init__(self, audit: Audit) -> None:
        inputs = audit.job.inputs
        registers = inputs.strata[["region", "enterprise", "year", "table"]].drop_duplicates()
        files = inputs.sources["file"].to_numpy()[registers["table"].to_numpy(int)]
        self.years = sorted(map(int, registers["year"].unique()))
        self._files: dict[str, dict[str, dict[int, str]]] = defaultdict(lambda: defaultdict(dict))
        for (region, enterprise, year, _), file in zip(registers.itertuples(index=False), files, strict=True):
            self._files[region][enterprise][int(year)] = file

    def regions(self, text: Translator) -> dict[str, list[Held]]:
        def held(region: str, year: int) -> Held:
            count = sum(year in years for years in self._files[region].values())
            return Held(count, len(self._files[region]) - count)

        return {own: [held(own, year) for year in self.years] for own in sorted(self._files, key=text.name)}

    def enterprises(self, region: str) -> dict[str, list[Held]]:
        return {
            name: [Held(int(year in files), file=files.get(year, "")) for year in self.years]
            for name, files in sorted(self._files.get(region, {}).items())
        }
