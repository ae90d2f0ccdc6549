siblings: [[no, "yes"], [null, True]]
repairs: [{from: off, to: on}]
