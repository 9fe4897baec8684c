module: 1
