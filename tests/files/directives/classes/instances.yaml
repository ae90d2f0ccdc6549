classes: {never: [{instance: Num Bool}]}
