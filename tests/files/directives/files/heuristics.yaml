heuristics: {use: [share, trust, number], trust: {signature: low}}
