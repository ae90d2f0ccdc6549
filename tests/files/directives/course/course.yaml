siblings: [[area, areas]]
