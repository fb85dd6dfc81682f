name: Synthetic growing forest
synthetic: true
extracts: [growing_register.csv]
disturbances: [growing_disturbances.csv]
transfers: [growing_transfers.csv]
corrections: {stock: 1.1}
