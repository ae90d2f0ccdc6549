siblings: [["<**>", "<**"]]
