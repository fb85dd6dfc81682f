"""What a run assumed, filled, borrowed or left out, from what it really used."""

from inventory.budget.calculation import Calculation
from inventory.budget.notes.budgets import budget_notes
from inventory.budget.notes.factors import site_notes
from inventory.budget.notes.inputs import error_notes, input_notes
from inventory.budget.notes.land import land_notes
from inventory.messages import Note


def notes_of(calculation: Calculation) -> list[Note]:
    notes = [
        note
        for make in (site_notes, input_notes, land_notes, budget_notes, error_notes)
        for note in make(calculation)
    ]
    notes += calculation.disturbances.notes + (calculation.cohort.notes if calculation.cohort else [])
    return [note for at, note in enumerate(notes) if note not in notes[:at]]
