"""The carbon in wood products: what enters the pool, and its first-order decay."""

import numpy as np

from inventory.arrays import Array, ratio

# The pool starts in balance with the mean inflow of this many first years.
STARTING_YEARS = 5


def domestic_share(production: Array, imports: Array, exports: Array) -> Array:
    """The share of a feedstock's use that the country itself produced, and 0 where it exports all that it produces.

    A production of 100, with imports of 40 and exports of 20, gives 80 ÷ 120.
    """
    kept_at_home = np.maximum(production - exports, 0.0)
    return ratio(kept_at_home, kept_at_home + imports)


def change_matrix(year_count: int, half_life_years: float) -> Array:
    """Year × year of inflow. This matrix @ the yearly inflows gives the change of the stock during each year.

    The stock at the start of the first year is included: it is the mean inflow of the first five years, or of all if
    there are fewer, divided by the rate of decay. So a steady inflow changes nothing.
    """
    decay_per_year = np.log(2) / half_life_years
    share_of_stock_left = np.exp(-decay_per_year)
    # An inflow is spread over its year, so less of it decays than of the stock.
    share_of_inflow_left = (1 - share_of_stock_left) / decay_per_year

    # Each row is the stock on one 1 January, as weights on the inflows.
    stocks = np.zeros((year_count + 1, year_count))
    starting_years = min(STARTING_YEARS, year_count)
    stocks[0, :starting_years] = ratio(1, starting_years * decay_per_year)
    for year in range(year_count):
        stocks[year + 1] = share_of_stock_left * stocks[year]
        stocks[year + 1, year] += share_of_inflow_left
    return np.diff(stocks, axis=0)
