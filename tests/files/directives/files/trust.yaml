heuristics: {trust: {signature: low}}
