"""Questions asked of a calculation: sums with intervals, sensitivity, reconciliation and traces."""
