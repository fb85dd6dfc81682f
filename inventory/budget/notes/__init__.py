"""What a run assumed, filled, borrowed or left out, from what it really used."""

from inventory.budget.calculation import Budgets
from inventory.budget.notes.budgets import budget_notes
from inventory.budget.notes.factors import site_notes
from inventory.budget.notes.inputs import error_notes, input_notes
from inventory.budget.notes.land import land_notes
from inventory.budget.notes.staleness import staleness_notes
from inventory.messages import Note

# A summary shows the first warnings only, and those of a stale series matter most.
_MAKERS = (staleness_notes, site_notes, input_notes, land_notes, budget_notes, error_notes)


def notes_of(calculation: Budgets) -> list[Note]:
    notes = [note for make in _MAKERS for note in make(calculation)]
    notes += calculation.disturbances.notes
    if calculation.cohort:
        notes += calculation.cohort.notes
    return [note for position, note in enumerate(notes) if note not in notes[:position]]
