a: "café"
