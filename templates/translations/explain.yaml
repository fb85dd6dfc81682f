# Texts of `inventory explain`, in English only.
sum:
- the sum of the register's figures
biomass:
- dry mass = Σ growing stock × factor
carbon:
- carbon = Σ growing stock × factor × carbon fraction, or Σ area × t C/ha; a year between registers weights the
  two
net_co2:
- net CO₂ = −44/12 × the sum of the pools' net changes on managed land + any fire CO₂ that the budget does not hold
net_co2e:
- net CO₂e = net CO₂ + CH₄ and N₂O × their warming potentials, each over all the land that has it
weights:
- each weight holds the term's sign and the cell's unit, such as 0.001 from t to kt; in a cell of CO₂, also −44/12
source_rate:
- The region's slope of carbon per hectare against age, from
source_floor:
- The stock per hectare of the region's youngest stands, from
source_cohort:
- The cohort model of Zamolodchikov 2009, equations 1-7, for the region, species and age group
source_survey:
- Surveyed ÷ modelled carbon of the territory, with the densities listed under other inputs
source_fuel:
- 'Fuel consumed: IPCC 2006, volume 4, Table 2.4. The weight holds the share of the area burnt and the factor of
  Table 2.5'
source_default_growth:
- IPCC 2006, volume 4, Table 4.12, with the root ratio of
source_increment:
- BCEF for increment (IPCC 2006, Table 4.5, or the set's own above-ground factor), with the root ratio of
source_removals:
- BCEF for removals (IPCC 2006, Table 4.5, or from the set's own above-ground factor), with the root ratio of
closing_area:
- the area at the end of the year, from the land ledger; land with no next register keeps its area
budget_co2:
- CO₂ = −44/12 × the sum of the pools' net changes
fire_co2:
- fire CO₂ = (area burnt − area killed) × fuel consumed by surface fire × emission factor
ledger:
- the supplied part is the year's share of the moves on the working workbook's sheets Land ledger and Moves of land
source_both_ends:
- The mean over both ends of the interval, as the stand was described anew, of factors such as
source_previous_soil:
- The scenario's `converted_land`
