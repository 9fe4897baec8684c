module: "example.test/m"
language: version: "v0.17.0"
