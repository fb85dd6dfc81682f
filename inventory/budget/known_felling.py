"""`managed_share` takes its share of the stock change before felling, and all of the felling that is known."""

from dataclasses import replace

from inventory.budget.figures import Figure
from inventory.budget.flows import Flows
from inventory.budget.gain_loss import GainLoss
from inventory.budget.quantities import LASTING_POOLS
from inventory.budget.stale.carried_losses import FELLING
from inventory.land.classes import REMAINING_CLASS, View

_REMAINING = View((REMAINING_CLASS,))


def reassigned_felling(flows: Flows, gain_loss: GainLoss | None, pool: str, view: View) -> Figure:
    """The unmanaged part of the felling, which managed land loses and unmanaged land gets back."""
    change = flows.stock_change
    felled = _known_felling(flows, gain_loss, pool) * (change.unmanaged_part * view.sign_of_managed_share)
    felled = replace(felled.only(change.nothing().estimated), status=change.nothing().status, gaps=())
    return change.nothing().or_else(felled)


def _known_felling(flows: Flows, gain_loss: GainLoss | None, pool: str) -> Figure:
    """As a loss: by the harvest, else by the area felled, else by a stale register."""
    if pool in LASTING_POOLS or (pool == "dead_wood" and flows.stocks.cohort):
        return flows.yearly.nothing(False)
    felled = flows.by_tables(pool)[FELLING](_REMAINING)
    if flows.carried:
        of_register = flows.carried.in_every_year(
            FELLING, flows.stocks.in_registers(f"carbon_{pool}"), _REMAINING
        )
        felled = felled.or_else(of_register.only(~felled.estimated & ~flows.carried.losses.is_measured))
    if pool != "living" or gain_loss is None:
        return felled
    harvested = gain_loss.by_name["removals"](_REMAINING)
    return harvested.or_else(felled.only(~harvested.estimated)).or_else(
        gain_loss.by_name["fuelwood"](_REMAINING)
    )
