# The CRT is in English only.
about:
- Forest land tables of {party} for {year}. They are laid out like the UNFCCC Common Reporting Tables, and are not
  an import file for the UNFCCC's reporting tool, which `inventory etf` writes. Shaded cells are not reported here.
only_forest:
- Only forest's part is reported. The totals of the sector and of the other categories are shaded, and rows of other
  sectors are left out.
methods:
- 'Budget: {budget:term}. Biomass factors: {biomass}. Dead wood: {dead_wood}. Status of this year''s figures: {status}.
  The report gives the assumptions and the uncertainty.'
potentials:
- 'Global warming potentials: CH4 {ch4}, N2O {n2o}.'
transitions_differ:
- The Party gives {supplied:,.3f} kha from {origin} to {destination}, and the land ledger {ledger:,.3f} kha. The table
  has the ledger's area. The difference carries no carbon until it is stated as a transfer.
key_NO:
- Not occurring
key_NE:
- Not estimated
key_NA:
- Not applicable
key_IE:
- Included elsewhere
key_C:
- Confidential
reason_chosen:
- The Party chose the key {key}, and gave no explanation.
reason_budget:
- The inputs do not allow the reported budget in this year. Stock change needs a later register of the same land,
  and of surveyed dead wood a component that both surveys measured; the balance of flows needs the areas felled
  and burnt; gain-loss needs the harvest.
reason_dead_wood:
- Under Tier 1 the pool is taken not to change on forest land remaining forest land.
reason_litter:
- Under Tier 1 the pool is taken not to change on forest land remaining forest land.
reason_mineral_soil:
- Under Tier 1 the pool is taken not to change on forest land remaining forest land.
reason_organic_soil:
- The register does not separate organic soil. Its area is under mineral soil, unless the Party gave its share.
reason_organic_soil_change:
- No data on the drainage of organic soil were given.
reason_converted_land:
- The register does not mark land converted to forest, so it is included in 4.A.1.
reason_gains_losses:
- Stock change gives only the net, which stands under gains or losses by its sign.
reason_harvested_wood:
- The simple decay approach for harvested wood products is not used.
reason_controlled_burning:
- No data on controlled burning were given.
reason_wildfires:
- No area burnt was given for this year.
reason_fire_co2:
- The carbon lost in these fires is in the budget of Table4.A, and is not counted again.
reason_nmvoc:
- The IPCC default tables that are used have no factor for NMVOC.
reason_supplied:
- The Party supplied a national figure, which stands in a row of its own under 4.A.1.
reason_no_land:
- The register has no such land.
reason_no_area:
- The figure would be divided by zero.
reason_no_register:
- The year is outside the series of registers.
reason_no_next_register:
- The area at the end of the year needs the next register.
reason_transitions:
- The land ledger has no such transition.
reason_unstocked:
- The carbon that stands lose when they are felled or killed, and gain when they regrow, is in the rows of their regions.
reason_no_trend:
- A change needs figures for two years.
reason_no_previous:
- No previous submission was named.
reason_no_difference:
- One of the two submissions has no figure.
reason_previous_not_estimated:
- The previous submission did not estimate it.
reason_latest_not_estimated:
- The latest submission did not estimate it.
reason_national_total:
- The Party did not supply the national total with LULUCF.
reason_soil_depth:
- The soil table states no single depth.
topic_budget:
- carbon stock change
topic_dead_wood:
- dead wood
topic_litter:
- litter
topic_mineral_soil:
- mineral soil
topic_organic_soil:
- organic soil
topic_organic_soil_change:
- carbon in organic soil
topic_converted_land:
- land converted to forest
topic_gains_losses:
- gains and losses
topic_harvested_wood:
- harvested wood
topic_controlled_burning:
- controlled burning
topic_wildfires:
- wildfires
topic_fire_co2:
- CO2 from fires
topic_nmvoc:
- NMVOC
topic_supplied:
- values supplied by the Party
topic_no_land:
- absent land
topic_no_area:
- ratios
topic_no_register:
- years with no register
topic_no_next_register:
- final area
topic_transitions:
- transitions
topic_unstocked:
- temporarily unstocked land
allocation_unstocked:
- 4.A.1, the regions' subdivisions
topic_no_trend:
- trend
topic_no_previous:
- recalculation
topic_no_difference:
- recalculation
topic_previous_not_estimated:
- previous submission
topic_latest_not_estimated:
- latest submission
topic_national_total:
- impact of recalculation
allocation_organic_soil:
- Mineral soil, in Table4.A
allocation_converted_land:
- 4.A.1. Forest land remaining forest land
allocation_gains_losses:
- The other of gains and losses, in Table4.A
allocation_fire_co2:
- Living biomass, in Table4.A
allocation_supplied:
- The row of values supplied by the Party, under 4.A.1
partial_cells:
- 'PARTIAL: figures in yellow italics cover only part of the land. Share of the area covered: {shares}.'
partial_share:
- '{share:.1%} ({cells})'
across_boundary:
- Across the register's boundary, {forest} forest gained {entered:,.3f} kha and lost {left:,.3f} kha. These areas stand
  against other land so that the table closes. They are assumed to be forest on both sides of the boundary, and have
  no emissions from conversion.
unstocked_part:
- Of {forest} forest land, {initial:,.3f} kha is temporarily unstocked at the start of the year, and {final:,.3f} kha
  at its end.
lacking_part:
- '{area:,.3f} kha of forest land has no register for this year, and keeps the stocked area of its nearest one.'
reason_lacking:
- This land has a register in other years, and none in this one.
topic_lacking:
- land with no register
reason_converted_soil:
- The soil carbon of the previous land use was not given.
topic_converted_soil:
- mineral soil of converted land
reason_partial_trend:
- One of the two years covers only part of the land, so their difference would not be a trend.
topic_partial_trend:
- trend
reason_burns_left_out:
- The constant-area form takes lost stands for land that left the register, so the budget does not hold their carbon.
topic_burns_left_out:
- CO2 from fires
reason_drained:
- No area of drained organic soils was given for this year.
topic_drained:
- drained organic soils
reason_rewetted:
- No data on rewetted soils, or on other management of soils, were given.
topic_rewetted:
- rewetted and other soils
reason_drained_carbon:
- The carbon of drained soils is reported as a stock change.
topic_drained_carbon:
- CO2 from drained soils
allocation_drained_carbon:
- Organic soils, in Table4.A
reason_unlike_trend:
- The two years do not hold the same sources, so their difference would not be a trend.
topic_unlike_trend:
- trend
reason_deforestation:
- No transfer of forest to another land use was given.
topic_deforestation:
- deforestation
category_deforestation:
- 4.B-4.F. Forest land converted to other uses
gases_deforestation:
- CO2, N2O
reason_deforestation_year:
- The year lies beyond the registers and the transfers.
topic_deforestation_year:
- deforestation
category_deforestation_year:
- 4.B-4.F. Forest land converted to other uses
gases_deforestation_year:
- CO2, N2O
reason_conversion_only_supplied:
- The Party supplied this conversion as an area only. Its emissions need a transfer.
topic_conversion_only_supplied:
- deforestation
category_conversion_only_supplied:
- 4.B-4.F. Forest land converted to other uses
gases_conversion_only_supplied:
- CO2, N2O
reason_no_conversion:
- The transfers have no such conversion in this year or in the years of transition before it.
topic_no_conversion:
- conversion to this use
category_no_conversion:
- 4.B-4.F. Forest land converted to other uses
reason_new_use_growth:
- The growth of the new use's vegetation is not estimated.
topic_new_use_growth:
- growth after conversion
category_new_use_growth:
- 4.B-4.F. Forest land converted to other uses
reason_cleared_organic_soil:
- The transfers do not separate organic soil.
topic_cleared_organic_soil:
- organic soil
category_cleared_organic_soil:
- 4.B-4.F. Forest land converted to other uses
allocation_cleared_organic_soil:
- Mineral soil, in the same row
reason_wetland_soil:
- The IPCC gives no default for its mineral soil.
topic_wetland_soil:
- soil of forest converted to wetlands
category_wetland_soil:
- 4.B-4.F. Forest land converted to other uses
gases_wetland_soil:
- CO2, N2O
reason_wood_products:
- No production and trade of wood products were given.
topic_wood_products:
- wood products
category_wood_products:
- 4.G. Harvested wood products
reason_wood_products_year:
- The table of wood products lacks this year or this product.
topic_wood_products_year:
- wood products
category_wood_products_year:
- 4.G. Harvested wood products
reason_exported_wood:
- Products of the domestic harvest are not divided by where they are used.
topic_exported_wood:
- exported wood products
category_exported_wood:
- 4.G. Harvested wood products
allocation_exported_wood:
- 4.G(I), in Table4.Gs1
reason_converted_land_of_some:
- Some of this year's registers do not mark land converted to forest, and the others have none in this category. Any
  that the first hold is included in 4.A.1.
topic_converted_land_of_some:
- land converted to forest
gases_converted_land_of_some:
- CO2, CH4, N2O
allocation_converted_land_of_some:
- 4.A.1. Forest land remaining forest land
reason_fire_co2_in_stock_change:
- Stands that fires killed leave the register, so stock change holds their carbon. What surface fires burn in stands
  that survive is taken to regrow, and is not estimated.
topic_fire_co2_in_stock_change:
- CO2 from fires
allocation_fire_co2_in_stock_change:
- Living biomass, in Table4.A
gases_wildfires:
- CH4, N2O
gases_controlled_burning:
- CO2, CH4, N2O
gases_nmvoc:
- NMVOC
gases_drained:
- CO2, CH4, N2O
gases_rewetted:
- CO2, CH4, N2O
gases_converted_land:
- CO2, CH4, N2O
