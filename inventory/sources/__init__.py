"""What is reported beside the forest's budget: fires, drained soils, deforestation and wood products.

source.py         what a source declares: read it first
catalogue.py      the list of sources, and every quantity
totals.py         what adds up to each gas and to CO₂ equivalent
calculation.py    the budget with its sources
"""
