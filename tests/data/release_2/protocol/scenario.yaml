name: Synthetic forms with a returned protocol
synthetic: true
extracts: [forms]
protocols: [reply.xlsx]
