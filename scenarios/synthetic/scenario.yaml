# SYNTHETIC data from tools/make_examples.py. They describe no real forest.
name: Synthetic country
synthetic: true
extracts: [register/*.csv]
disturbances: [synthetic_disturbances.csv]
succession: [synthetic_succession.csv]
transfers: [synthetic_transfers.csv]
wood_products: [synthetic_wood_products.csv]
regions:
  Synthetic Lakeland: {district: Synthetic West, belt: ST, sector: Eur}
  Synthetic Northmark: {district: Synthetic West, belt: MT, sector: Eur}
  Synthetic Uplands: {district: Synthetic Centre, belt: TF, sector: Eur}
  Synthetic Riverland: {district: Synthetic Centre, belt: ST, sector: Sib}
  Synthetic Eastmark: {district: Synthetic East, belt: MT, sector: Sib}
managed_share: {Synthetic Eastmark: 0.6}
submission: {party: Synthetic country, year: 2023}
report:
  name:
    en: Synthetic country
    ru: Синтетическая страна
