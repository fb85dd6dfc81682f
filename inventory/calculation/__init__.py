"""One register under one scenario: every figure that its inputs allow."""

from inventory.calculation.calculation import Calculation

__all__ = ["Calculation"]
