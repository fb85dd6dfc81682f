"""All that is known of a register's land."""

from functools import cached_property

from inventory.factors.stands import Stands, describe_stands
from inventory.land.age_curves import AgeCurves
from inventory.land.cells import Cells
from inventory.land.classes import UNMANAGED_CLASS, Classes
from inventory.land.ends import Ends
from inventory.land.lacking import Lacking, WholeRegions
from inventory.land.ledger.accounts import Accounts
from inventory.land.ledger.cleared import Cleared
from inventory.land.ledger.ledger import Ledger
from inventory.land.ledger.statements import WHOLE_AREA, Statements
from inventory.land.ledger.transfers import Transfers
from inventory.land.links import Linker
from inventory.land.matching import Tolerances
from inventory.land.multipliers import StockMultipliers
from inventory.land.series import Series
from inventory.land.staleness.carried import Staleness
from inventory.land.staleness.changes import Changes
from inventory.land.staleness.growth import ExpectedGrowth
from inventory.land.staleness.losses import RegisterLosses
from inventory.land.staleness.steps import Step, steps_of
from inventory.land.territory_figures import TerritoryFigures
from inventory.land.trends import Trends
from inventory.reference import Reference
from inventory.register.given.inputs import Inputs
from inventory.register.index import RegisterIndex
from inventory.scenario import Scenario


class Land:
    """Its stock is corrected by the scenario's multipliers. The dearer parts are worked out when first asked for.

    `as_read` has the registers of the files, and `index` also the empty ones that stated transfers imply.
    """

    def __init__(self, inputs: Inputs, scenario: Scenario, reference: Reference) -> None:
        self.scenario = scenario
        self.reference = reference
        tolerances = Tolerances.of(reference)
        regions = list(inputs.strata["region"].cat.categories)
        self.multipliers = StockMultipliers(scenario.corrections.stock, regions)
        self.as_read = RegisterIndex(self.multipliers.applied_to(inputs.strata), scenario, reference)

        stated_transfers = inputs.tables.get("transfers")
        if stated_transfers is not None:
            stated_transfers = self.multipliers.applied_to(stated_transfers)
        self.transfers = Transfers(stated_transfers, self.as_read, tolerances)
        self.index = self.transfers.with_empty_registers(self.as_read)
        self.figures = TerritoryFigures(inputs.tables.get("disturbances"), self.index)

        whole_area_ha = self.figures.of_registers(WHOLE_AREA)
        linker = Linker(self.index, tolerances, whole_area_ha, self.transfers.explains(self.index))
        self.series = Series(self.index, linker.links(inputs.tables.get("succession")), scenario.series)
        self.lacking = Lacking(self.series)
        self.whole = WholeRegions(self.series, self.lacking)
        self.classes = Classes(self.index, scenario, reference)
        if stated_transfers is not None:
            _ = self.ledger  # a transfer that cannot have happened is refused, whatever is asked for

    @cached_property
    def ends(self) -> Ends:
        return Ends(self.series, self.reference)

    @cached_property
    def ledger(self) -> Ledger:
        statements = Statements(self.figures, self.series, self.lacking)
        return Ledger(
            self.ends, self.classes, self.transfers, statements, self.scenario.methods.constant_area
        )

    @cached_property
    def accounts(self) -> Accounts:
        return Accounts(self.ledger)

    @cached_property
    def cleared(self) -> Cleared:
        return Cleared(self.ledger, self.transfers)

    @cached_property
    def trends(self) -> Trends:
        return Trends(self.ledger, self.reference.assumed("trend_years"))

    @cached_property
    def stands(self) -> Stands:
        return describe_stands(self.index, self.series.links.lineage, self.scenario, self.reference)

    @cached_property
    def cells(self) -> Cells:
        return Cells(self.index)

    @cached_property
    def cells_of_curves(self) -> Cells:
        """A reserve's stands are no later stage of the managed forest's, so the two have curves of their own."""
        if UNMANAGED_CLASS not in self.classes.labels:
            return self.cells
        return Cells(self.index, group_of_stratum=self.classes.label == UNMANAGED_CLASS)

    @cached_property
    def curves(self) -> AgeCurves:
        return self.curves_for(self.stands)

    def curves_for(self, stands: Stands) -> AgeCurves:
        return AgeCurves(self.cells_of_curves, self.index.strata["area_ha"].to_numpy(), stands)

    @cached_property
    def growth(self) -> ExpectedGrowth:
        return ExpectedGrowth(self.index, self.curves, self.reference)

    @cached_property
    def staleness(self) -> Staleness:
        return Staleness(Changes(self.ledger, self.multipliers), self.growth, self.figures, self.reference)

    @cached_property
    def register_losses(self) -> RegisterLosses | None:
        """Only a stale series supplies its own losses."""
        return RegisterLosses(self.staleness) if self.staleness.is_stale else None

    @cached_property
    def steps(self) -> list[Step]:
        return steps_of(self.staleness)
