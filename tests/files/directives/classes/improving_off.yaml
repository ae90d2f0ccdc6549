classes: {improve: false}
