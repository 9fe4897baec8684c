module: "example.com/app"
language: version: "v0.12.0"
