name: Synthetic register that is carried forward
synthetic: true
extracts: [carried_register.csv]
managed_share: {Perm: 0.8}
