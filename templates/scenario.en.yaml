# Fill in register.xlsx, or name your own files below. Then run:
#   inventory audit scenario.yaml
#   inventory run scenario.yaml --out report
# Only `extracts` is required. Paths start at this file's folder.
name: My inventory
language: en

extracts:
  - path: register.xlsx
    sheets: [Register]
  # - register/*.xlsx           # a folder, a path or a pattern
  # - path: form.csv            # with what the file does not say
  #   year: 2022
  #   region: Tula
  #   area_unit: kha            # ha, kha or mha
  #   stock_unit: million_m3    # m3, thousand_m3 or million_m3

disturbances:                   # sheets that are left blank do no harm
  - path: register.xlsx
    sheets: [Land, Fires, Fellings]
# transfers: [transfers.csv]
# wood_products: [{path: faostat.csv, country: Russian Federation}]
# control_totals: [regions.xlsx]

methods:
  biomass: schepaschenko2018
  dead_wood: shvidenko2023
  # budget: stock_change        # or flows, or gain_loss

uncertainty:
  method: propagation           # or monte_carlo
  # 95% half-widths of the register's errors. These are assumptions: put in your own.
  stock_pct: {shared: 10, enterprise: 15, yearly: 3}
  area_pct: {shared: 2, enterprise: 5, yearly: 0}

# submission: {party: My country, year: 2027}
