"""All that is known of a register's land."""

from functools import cached_property

from inventory.land.boundary import LandAreas
from inventory.land.classes import Classes
from inventory.land.ends import Ends
from inventory.land.lacking import Lacking, WholeRegions
from inventory.land.ledger import Ledger
from inventory.land.links import Linker
from inventory.land.matching import Tolerances
from inventory.land.series import Series
from inventory.land.transfers import Transfers
from inventory.reference import Reference
from inventory.register.index import RegisterIndex
from inventory.register.inputs.normalised import Inputs
from inventory.scenario import Scenario


class Land:
    """`as_read` has the registers of the files, and `index` also the empty ones that stated transfers imply."""

    def __init__(self, inputs: Inputs, scenario: Scenario, reference: Reference) -> None:
        self.scenario, self.reference = scenario, reference
        strata, tables, tolerances = inputs.strata, inputs.tables, Tolerances.of(reference)
        if scenario.corrections.stock != 1:
            strata = strata.assign(stock_m3=strata["stock_m3"] * scenario.corrections.stock)
        self.as_read = RegisterIndex(strata, scenario, reference)
        transfers = tables.get("transfers")
        if transfers is not None:
            transfers = transfers.assign(stock_m3=transfers["stock_m3"] * scenario.corrections.stock)
        self.transfers = Transfers(transfers, self.as_read, tolerances)
        self.index = index = self.transfers.with_empty_registers(self.as_read)
        self.areas = LandAreas(tables.get("disturbances"), index)
        linker = Linker(index, tolerances, self.areas.own, self.transfers.explains(index))
        self.series = Series(index, linker.links(tables.get("succession")), scenario.series)
        self.lacking = Lacking(self.series)
        self.whole = WholeRegions(self.series, self.lacking)
        self.classes = Classes(index, scenario, reference)
        if transfers is not None:
            _ = self.ledger  # a transfer that cannot have happened is refused, whatever is asked for

    @cached_property
    def ends(self) -> Ends:
        return Ends(self.series, self.reference)

    @cached_property
    def ledger(self) -> Ledger:
        is_constant = self.scenario.methods.constant_area
        territories = None if is_constant else self.areas.territories(self.series, self.lacking)
        return Ledger(self.ends, self.classes, self.transfers, territories)
