# Headings and column widths of the Common Reporting Tables, at the addresses that the UNFCCC's tables use.
# `stamp` is the column that carries the year, the submission and the Party.
Table4:
  widths: {B: 52, C: 20, D: 14, E: 14, F: 14, G: 14, H: 14, I: 24}
  stamp: I
  back: B7
  freeze: C10
  heights: {8: 28}
  titles: ["TABLE 4 SECTORAL REPORT FOR LAND USE, LAND-USE CHANGE AND FORESTRY", (Sheet 1 of 1)]
  headings:
    B8:B9: GREENHOUSE GAS SOURCE AND SINK CATEGORIES
    C8: Net CO2 emissions/removals (1,2)
    D8: CH4(2)
    E8: N2O(2)
    F8: NOx
    G8: CO
    H8: NMVOC
    I8: Total GHG emissions/removals (3)
    C9:H9: (kt)
    I9: CO2 equivalents (kt) (4)
  labels:
    B10: 4. Total LULUCF
    B11: 4.A. Forest land
    B12: 4.A.1. Forest land remaining forest land
    B13: 4.A.2. Land converted to forest land
    B14: 4.B. Cropland
    B15: 4.B.1. Cropland remaining cropland
    B16: 4.B.2. Land converted to cropland
    B17: 4.C. Grassland
    B18: 4.C.1. Grassland remaining grassland
    B19: 4.C.2. Land converted to grassland
    B20: 4.D. Wetlands
    B21: 4.D.1. Wetlands remaining wetlands
    B22: 4.D.2. Land converted to wetlands
    B23: 4.E. Settlements
    B24: 4.E.1. Settlements remaining settlements
    B25: 4.E.2. Land converted to settlements
    B26: 4.F. Other land
    B27: 4.F.1. Other land remaining other land
    B28: 4.F.2. Land converted to other land
    B29: 4.G. Harvested wood products
    B30: 4.H. Other (please specify)
  footnotes:
    - (1) Emissions are positive and removals negative.
    - (2) Forest land's figures come from Table4.A, 4(II) and 4(IV), cleared forest's from Table4.B-4.F and 4(III), and
      those of wood products from Table4.Gs1.
    - (3) The sum of those of CO2, CH4 and N2O that are numbers.
    - (4) With the 100-year global warming potentials given in the documentation box.
Table4.1:
  widths: {B: 30, C: 13, D: 13, E: 13, F: 13, G: 13, H: 13, I: 13, J: 13, K: 13, L: 13, M: 13}
  stamp: M
  back: B7
  freeze: C10
  heights: {8: 40}
  titles:
    - Table 4.1  LAND TRANSITION MATRIX
    - Areas and changes in areas between the previous and the current inventory year (1)
  headings:
    B8: "TO:"
    C8: Forest land (managed)
    D8: Forest land (unmanaged)
    E8: Cropland
    F8: Grassland (managed)
    G8: Grassland (unmanaged)
    H8: Wetlands (managed)
    I8: Wetlands (unmanaged)
    J8: Settlements
    K8: Other land
    L8: Total unmanaged land
    M8: Initial area
    B9: "FROM:"
    C9:M9: (kha)
  labels:
    B10: Forest land (managed) (2)
    B11: Forest land (unmanaged) (2)
    B12: Cropland (2)
    B13: Grassland (managed) (2)
    B14: Grassland (unmanaged) (2)
    B15: Wetlands (managed) (2)
    B16: Wetlands (unmanaged) (2)
    B17: Settlements (2)
    B18: Other land (2)
    B19: Total unmanaged land (3)
    B20: Final area
    B21: Net change (4)
  footnotes:
    - (1) Transitions come from the land ledger. A clearing stands in its stated year, and other moves are spread evenly between registers. The ledger shows no others, so they are NA.
    - (2) Forest land, stocked or temporarily unstocked, on 1 January of this year (initial) and of the next (final).
    - (3) Land other than forest is outside these tables, and is shaded.
    - (4) Final area less initial area.
Table4.A:
  widths: {B: 42, C: 11, D: 12, E: 12, F: 11, G: 9, H: 9, I: 9, J: 12, K: 12, L: 9, M: 9, N: 12, O: 12, P: 12,
           Q: 12, R: 12, S: 10, T: 10, U: 16, V: 2, W: 16}
  stamp: U
  back: B5
  freeze: C10
  heights: {7: 54, 8: 28}
  titles:
    - TABLE 4.A   SECTORAL BACKGROUND DATA FOR LAND USE, LAND-USE CHANGE AND FORESTRY
    - Forest land
    - (Sheet 1 of 1)
  headings:
    W5: Additional Information
    B6:C6: GREENHOUSE GAS SOURCE AND SINK CATEGORIES
    D6:F6: ACTIVITY DATA
    G6:M6: IMPLIED CARBON STOCK CHANGE FACTORS (1)
    N6:U6: CARBON STOCK CHANGES (1)
    W6: Simple Decay
    B7:B9: Land-use category
    C7:C9: Subdivision (2)
    D7:D8: Total area (3)
    E7:E8: Area of mineral soil
    F7:F8: Area of organic soil
    G7:I7: Carbon stock change in living biomass per area (4,5)
    J7:J8: Net carbon stock change in dead wood per area
    K7:K8: Net carbon stock change in litter  per area
    L7:M7: Net carbon stock change in soils per area
    N7:P7: Carbon stock change in living biomass (4,5)
    Q7:Q8: Net carbon stock change in dead wood
    R7:R8: Net carbon stock change in litter
    S7:T7: Net carbon stock change in soils (7,8)
    U7:U8: NET CO2 EMISSIONS/ REMOVALS (9)
    W7:W8: Approach - Carbon transferred to  HWP
    G8: Gains
    H8: Losses
    I8: Net change
    L8: Mineral soils
    M8: Organic soils
    N8: Gains
    O8: Losses (6)
    P8: Net change
    S8: Mineral soils
    T8: Organic soils
    D9:F9: (kha)
    G9:M9: (t C/ha)
    N9:T9: (kt C)
    U9: (kt CO2)
    W9: (kt C)
  rows:
    4.A: 4.A. Total forest land
    4.A.1: 4.A.1. Forest land remaining forest land
    4.A.2: 4.A.2. Land converted to forest land (10)
    4.A.2.a: 4.A.2.a. Cropland converted to forest land
    4.A.2.b: 4.A.2.b. Grassland converted to forest land
    4.A.2.c: 4.A.2.c. Wetlands converted to forest land
    4.A.2.d: 4.A.2.d. Settlements converted to forest land
    4.A.2.e: 4.A.2.e. Other land converted to forest land
  footnotes:
    - (1) A gain of carbon is positive and a loss negative. (2) The subdivisions are the regions' stocked land, and the temporarily unstocked land of them all.
    - (3) Managed forest land at the end of the year, or at its start where no later register exists.
    - (4,5) Under stock change only the net is known. It stands under gains or losses by its sign, and the other is IE.
    - (6) Felled wood is a loss in the year of felling. (7,8) Soils are mineral, but for drained ones and the Party's organic share.
    - (9) Emissions are positive and removals negative. (10) Converted land is shown only where the register marks it.
Table4.B: &other_use
  widths: {B: 52, C: 11, D: 11, E: 11, F: 11, G: 9, H: 9, I: 9, J: 14, K: 9, L: 9, M: 10, N: 11, O: 11, P: 14,
           Q: 10, R: 10, S: 16}
  stamp: S
  back: B5
  freeze: C10
  heights: {7: 66, 8: 28}
  titles:
    - TABLE 4.B  SECTORAL BACKGROUND DATA FOR LAND USE, LAND-USE CHANGE AND FORESTRY
    - Cropland
    - (Sheet 1 of 1)
  headings:
    B6:C6: GREENHOUSE GAS SOURCE AND SINK CATEGORIES
    D6:F6: ACTIVITY DATA
    G6:L6: IMPLIED CARBON STOCK CHANGE FACTORS (1)
    M6:S6: CARBON STOCK CHANGES (1)
    B7:B9: Land-use category
    C7:C9: Subdivision (2)
    D7:D8: Total area (3)
    E7:E8: Area of mineral soil
    F7:F8: Area of organic soil
    G7:I7: Carbon stock change in living biomass per area (4,5)
    J7:J8: Net carbon stock change in dead organic matter per area
    K7:L7: Net carbon stock change in soils per area
    M7:O7: Carbon stock change in living biomass (4,5,6)
    P7:P8: Net carbon stock change in dead organic matter (8)
    Q7:R7: Net carbon stock change in soils (9,10)
    S7:S8: NET CO2 EMISSIONS/ REMOVALS (11)
    G8: Gains
    H8: Losses
    I8: Net change
    K8: Mineral soils
    L8: Organic soils
    M8: Gains
    N8: Losses (7)
    O8: Net change
    Q8: Mineral soils
    R8: Organic soils
    D9:F9: (kha)
    G9:L9: (t C/ha)
    M9:R9: (kt C)
    S9: (kt CO2)
  labels:
    B10: 4.B. Total cropland
    B11: 4.B.1. Cropland remaining cropland
    B12: 4.B.2. Land converted to cropland
  footnotes:
    - (1,4,5) Gains of carbon are positive and losses negative. Implied factors divide by all the area in transition.
    - (2,3) The area is that converted in this year and in the 19 before it. Only forest's row is reported.
    - (6,7,8) Live biomass, dead wood and litter are all lost in the year of conversion.
    - (9,10) Mineral soil loses its carbon evenly over 20 years.
    - (11) Emissions are positive.
Table4.C:
  <<: *other_use
  titles:
    - TABLE 4.C  SECTORAL BACKGROUND DATA FOR LAND USE, LAND-USE CHANGE AND FORESTRY
    - Grassland
    - (Sheet 1 of 1)
  labels:
    B10: 4.C. Total grassland
    B11: 4.C.1. Grassland remaining grassland
    B12: 4.C.2. Land converted to grassland
Table4.D:
  <<: *other_use
  titles:
    - TABLE 4.D  SECTORAL BACKGROUND DATA FOR LAND USE, LAND-USE CHANGE AND FORESTRY
    - Wetlands
    - (Sheet 1 of 1)
  labels:
    B10: 4.D. Total wetlands
    B11: 4.D.1. Wetlands remaining wetlands
    B12: 4.D.1.a. Peat extraction remaining peat extraction
    B13: 4.D.1.b. Flooded land remaining flooded land
    B14: 4.D.1.c. Other wetlands remaining other wetlands
    B15: 4.D.2. Land converted to wetlands
    B16: 4.D.2.a. Lands converted to peat extraction
    B17: 4.D.2.b. Land converted to flooded land
    B18: 4.D.2.c. Land converted to other wetlands
Table4.E:
  <<: *other_use
  titles:
    - TABLE 4.E  SECTORAL BACKGROUND DATA FOR LAND USE, LAND-USE CHANGE AND FORESTRY
    - Settlements
    - (Sheet 1 of 1)
  labels:
    B10: 4.E. Total settlements
    B11: 4.E.1. Settlements remaining settlements
    B12: 4.E.2. Land converted to settlements
Table4.F:
  <<: *other_use
  titles:
    - TABLE 4.F  SECTORAL BACKGROUND DATA FOR LAND USE, LAND-USE CHANGE AND FORESTRY
    - Other land
    - (Sheet 1 of 1)
  labels:
    B10: 4.F. Total other land
    B11: 4.F.1. Other land remaining other land
    B12: 4.F.2. Land converted to other land
Table4(II):
  widths: {B: 46, C: 14, D: 14, E: 14, F: 16, G: 14, H: 12, I: 12, J: 12}
  stamp: J
  back: B6
  freeze: C10
  titles:
    - TABLE 4(II)   SECTORAL BACKGROUND DATA FOR LAND USE, LAND-USE CHANGE AND FORESTRY
    - Emissions and removals from drainage and rewetting and other management of organic and mineral soils
    - (Sheet 1 of 1)
  headings:
    B7:C7: GREENHOUSE GAS SOURCE AND SINK CATEGORIES
    D7: ACTIVITY DATA
    E7:G7: IMPLIED EMISSION FACTORS
    H7:J7: EMISSIONS
    B8:B9: Land-use category (1)
    C8:C9: Subdivision (2)
    D8: Area
    E8: CO2 per area
    F8: N2O–N per area (3)
    G8: CH4 per area
    H8: CO2 (4)
    I8: N2O
    J8: CH4
    D9: (kha)
    E9: (kg CO2/ha)
    F9: (kg N2O–N/ha)
    G9: (kg CH4/ha)
    H9:J9: (kt)
  labels:
    B10: 4(II). Total for all land use categories
    B11: 4(II).A. Forest land (5)
    B12: 4(II).A.1 Forest land remaining forest land
    B13: Total organic soils
    B14: Drained organic soils
    B15: Rewetted organic soils
    B16: Other (please specify)
    B17: Total mineral soils
    B18: Rewetted mineral soils
    B19: Other (please specify)
    B20: 4(II).A.2 Land converted to forest land
    B21: Total organic soils
    B22: Drained organic soils
    B23: Rewetted organic soils
    B24: Other (please specify)
    B25: Total mineral soils
    B26: Rewetted mineral soils
    B27: Other (please specify)
  footnotes:
    - (1,2,5) Managed forest only. A territory's drained area is shared among its categories in proportion to their area.
    - (3) N2O–N is N2O × 28/44. (4) The carbon of drained soils stands under organic soils in Table4.A.
Table4(III):
  widths: {B: 54, C: 12, D: 28, E: 16, F: 22, G: 13, H: 13, I: 16}
  stamp: I
  back: B6
  freeze: C10
  heights: {7: 28, 8: 54}
  titles:
    - TABLE 4(III)  SECTORAL BACKGROUND DATA FOR LAND USE, LAND-USE CHANGE AND FORESTRY
    - Direct and indirect nitrous oxide (N2O) emissions from nitrogen (N) mineralization/immobilization
    - resulting from change of land use or management of mineral soils (1)
  headings:
    B7: GREENHOUSE GAS SOURCE AND SINK CATEGORIES
    C7:D7: ACTIVITY DATA AND OTHER RELATED INFORMATION
    E7:F7: IMPLIED EMISSION FACTORS
    G7:I7: N2O EMISSIONS
    B8:B9: Land-use category (2)
    C8: Area (3)
    D8: N mineralised in mineral soils associated with loss of soil C from soil organic matter (4)
    E8: N2O–N emissions per area (5)
    F8: N2O–N emissions per unit of N lost through leaching and run-off
    G8: Direct Emissions
    H8: Indirect Emissions (4,6)
    I8: Total Emissions
    C9: (kha)
    D9: (t N/year)
    E9: (kg N2O–N/ha)
    F9: (kg N2O–N/kg N)
    G9:I9: (kt)
  labels:
    B10: 4(III). Total for all land-use categories
    B11: 4(III).A. Forest land
    B12: 4(III).A.1. Forest land remaining forest land
    B13: 4(III).A.2. Lands converted to forest land
    B14: 4(III).B. Cropland
    B15: 4(III).B.2. Lands converted to cropland
    B17: 4(III).C. Grasslands
    B18: 4(III).C.1. Grasslands remaining grasslands
    B19: 4(III).C.2. Lands converted to grasslands
    B21: 4(III).D. Wetlands
    B22: 4(III).D.1. Wetlands remaining wetlands
    B23: 4(III).D.2. Lands converted to wetlands
    B25: 4(III).E. Settlements
    B26: 4(III).E.1. Settlements remaining settlements
    B27: 4(III).E.2. Lands converted to settlements
    B29: 4(III).F. Other land
    B30: 4(III).F.2. Lands converted to other land
  footnotes:
    - (1,2,3) Only the nitrogen of cleared forest's soil is reported, as a subdivision of the land converted to each use.
    - (4,6) Indirect emissions are those of the nitrogen that is leached. Their factor divides by all that is mineralised.
    - (5) Of the direct emissions.
Table4(IV):
  widths: {B: 46, C: 12, D: 14, E: 13, F: 14, G: 12, H: 12, I: 12, J: 12, K: 12, L: 12}
  stamp: L
  back: B6
  freeze: C10
  titles:
    - TABLE 4(IV)   SECTORAL BACKGROUND DATA FOR LAND USE, LAND-USE CHANGE AND FORESTRY
    - Biomass Burning (1)
    - (Sheet 1 of 1)
  headings:
    B7:C8: GREENHOUSE GAS SOURCE AND SINK CATEGORIES
    D7:F7: ACTIVITY DATA
    G7:I7: IMPLIED EMISSION FACTOR
    J7:L7: EMISSIONS
    D8:D9: Description (4)
    E8: Unit
    F8:F9: Values
    G8: CO2
    H8: CH4
    I8: N2O
    J8: CO2 (5,6)
    K8: CH4
    L8: N2O
    B9: Land-use category (2)
    C9: Subdivsion (3)  # as the UNFCCC's table spells it
    E9: (ha or kg dm)
    G9:I9: (t/activity data unit)
    J9:L9: (kt)
  labels:
    B10: 4(IV). Total for all land-use categories
    B11: 4(IV).A. Forest land (7)
    B12: 4(IV).A.1. Forest land remaining forest land (8)
    B13: 4(IV).A.1.a. Controlled burning
    B14: 4(IV).A.1.b. Wildfires
    B15: 4(IV).A.2. Land converted to forest land
    B16: 4(IV).A.2.a. Controlled burning
    B17: 4(IV).A.2.b. Wildfires
  footnotes:
    - (1) Gas = area burnt × fuel consumed × emission factor. The factors are the IPCC's, and so is the fuel unless the box below says otherwise. (2,3) Managed forest only.
    - (4) Crown and surface fires of the year. (5,6) CO2 is IE where the budget of Table4.A already holds the loss.
    - (7,8) A territory's burnt area is shared among its categories in proportion to their area.
Table4.Gs1:
  widths: {B: 66, C: 14, D: 14, E: 14, F: 24, G: 24}
  stamp: G
  back: B5
  freeze: C11
  heights: {9: 28}
  titles:
    - TABLE 4.G  SECTORAL BACKGROUND DATA FOR LAND USE, LAND-USE CHANGE AND FORESTRY
    - Harvested wood products (HWP) (1)
    - (Sheet 1 of 2)
  headings:
    B7:G7: APPROACH B (8)
    B8:B10: GREENHOUSE GAS SOURCE AND SINK CATEGORIES (3)
    C8:F8: HWP in use from domestic harvest
    G8:G9: Net emissions/ removals from HWP in use (6)
    C9: Gains (4)
    D9: Losses (4)
    E9: Half-life (5)
    F9: Annual Change in stock (ΔC HWP IU DH)
    C10:D10: (kt C)
    E10: (yr)
    F10: (kt C)
    G10: (kt CO2)
  labels:
    B11: 4.G(I). HWP produced and consumed domestically (9)
    B17: 4.G(I).2.a. Other (please specify)
    B18: 4.G(I).3. Other (please specify)
    B19: 4.G(II). HWP produced and exported (9)
  footnotes:
    - (1,3,8) The production approach, with the three default groups of products.
    - (4,5) Gains are the year's inflow. Losses are the decay of the pool, with its half-life, and are negative.
    - (6) Emissions are positive and removals negative.
    - (9) Exported products are included in 4.G(I).
Table4.Gs2:
  widths: {B: 14, C: 13, D: 13, E: 13, F: 13, G: 13, H: 13, I: 13, J: 13, K: 13, L: 13, M: 13, N: 13}
  stamp: N
  back: B5
  freeze: C10
  titles:
    - TABLE 4.G  SECTORAL BACKGROUND DATA FOR LAND USE, LAND-USE CHANGE AND FORESTRY
    - Harvested wood products (HWP) (1)
    - (Sheet 2 of 2)
  headings:
    B6:N6: HWP activity data (2)
    B7:B9: year
    C7:E7: Sawnwood
    F7:H7: Wood panels
    I7:K7: Paper and paperboard
    L7:N7: Other (please specify)
    C8: Production
    D8: Imports
    E8: Exports
    F8: Production
    G8: Imports
    H8: Exports
    I8: Production
    J8: Imports
    K8: Exports
    L8: Production
    M8: Imports
    N8: Exports
    C9:E9: (1000 m3)
    F9:H9: (1000 m3)
    I9:K9: (kt)
    L9:N9: ([Unit])
  footnotes:
    - (1,2) As given, and for a predecessor times its share. The report lists the factors that turn them into carbon.
Summary3:
  widths: {B: 44, C: 11, D: 10, E: 10, F: 10, G: 10, H: 10, I: 9, J: 9, K: 9, L: 9, M: 9, N: 9, O: 9, P: 9, Q: 9, R: 9}
  stamp: R
  back: B7
  freeze: C10
  heights: {8: 28, 9: 28}
  hidden: [10, 40]
  titles: [SUMMARY 3   SUMMARY REPORT FOR  METHODS AND EMISSION FACTORS USED]
  headings:
    B8: GREENHOUSE GAS SOURCE AND SINK
    B9: CATEGORIES
    C8:D8: CO2
    E8:F8: CH4
    G8:H8: N2O
    I8:J8: HFCs
    K8:L8: PFCs
    M8:N8: Unspecified mix of HFCs and PFCs
    O8:P8: SF6
    Q8:R8: NF3
  labels:
    B41: 4.  Land use, land-use change and forestry
    B42: 4.A. Forest land
  footnotes:
    - "Methods: T1, T2 and T3 are the IPCC tiers, and CS is country-specific. Factors: D is the IPCC default."
Table8s1:
  widths: {B: 44, C: 13, D: 13, E: 12, F: 11, G: 15, H: 15, I: 12, J: 12, K: 11, L: 11, M: 15, N: 15, O: 12, P: 12,
           Q: 11, R: 11, S: 15, T: 15}
  stamp: T
  back: B6
  freeze: C10
  heights: {8: 66}
  hidden: [11, 40]
  titles: [TABLE 8  RECALCULATION - RECALCULATED DATA, (Sheet 1 of 2)]
  headings:
    B7:B9: GREENHOUSE GAS SOURCE AND SINK CATEGORIES
    C7:H7: CO2
    I7:N7: CH4
    O7:T7: N2O
    C8: &previous Previous submission
    D8: &latest Latest submission
    E8: Difference
    F8: Difference (1)
    G8: &without Impact of recalculation on total emissions without LULUCF (2)
    H8: &with Impact of recalculation on total emissions with LULUCF (3)
    I8: *previous
    J8: *latest
    K8: Difference
    L8: Difference (1)
    M8: *without
    N8: *with
    O8: *previous
    P8: *latest
    Q8: Difference
    R8: Difference (1)
    S8: *without
    T8: *with
    C9:E9: CO2 equivalents (kt) (4)
    F9:H9: (%)
    I9:K9: CO2 equivalents (kt) (4)
    L9:N9: (%)
    O9:Q9: CO2 equivalents (kt) (4)
    R9:T9: (%)
  labels:
    B10: Total national emissions and removals
    B41: 4.  Land use, land-use change and forestry (net) (5)
    B42: 4.A. Forest land
  footnotes:
    - (1) 100 × (latest − previous) ÷ previous.
    - (2,3) 100 × (latest − previous) ÷ the latest national total without or with LULUCF, which the Party supplies.
    - (4) With each submission's global warming potentials. (5) Net of emissions and removals.
Table9:
  widths: {B: 12, C: 40, D: 40, E: 46, F: 70}
  stamp: F
  back: B7
  titles: [TABLE 9  COMPLETENESS  - INFORMATION ON NOTATION KEYS, (Sheet 1 of 1)]
  headings:
    B8:F8: Sources and sinks not estimated ("NE") (1,2)
    B9: GHG
    C9: Sector (3)
    D9: Source/sink category (3)
    E9:F9: Explanation
  footnotes:
    - (1,2,4) Every NE and IE of this workbook. (3) Each category is given with the sheets and cells that carry the key.
Table10s1: &trend
  widths: {B: 52, C: 13, D: 11}
  back: B7
  freeze: C10
  heights: {8: 54}
  hidden: [10, 41]
  titles: [TABLE 10  EMISSION TRENDS, GHG CO2 eq emissions, (Sheet 1 of 6)]
  unit: kt CO2 equivalents (kt) (3)
  headings:
    B8:B9: GREENHOUSE GAS SOURCE AND SINK CATEGORIES
    C8: Reference year/period for NDC (1)
    D8: Base year (2)
  footnotes:
    - (1,2) Left to the Party, and shaded. The change is 100 × (latest − first) ÷ first, so a growing sink is positive.
    - (3) The sum of those of CO2, CH4 and N2O that are numbers. A year with no CO2 figure is left out of the change.
Table10s2: &gas_trend
  <<: *trend
  hidden: [10, 40]
  titles: [TABLE 10  EMISSION TRENDS, CO2, (Sheet 2 of 6)]
  unit: (kt)
  footnotes:
    - (1,2) Left to the Party, and shaded. The change is 100 × (latest − first) ÷ first, so a growing sink is positive.
Table10s3:
  <<: *gas_trend
  titles: [TABLE 10  EMISSION TRENDS, CH4, (Sheet 3 of 6)]
Table10s4:
  <<: *gas_trend
  titles: [TABLE 10  EMISSION TRENDS, N2O, (Sheet 4 of 6)]
