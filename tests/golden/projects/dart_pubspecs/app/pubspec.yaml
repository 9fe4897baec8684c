name: app
resolution: workspace
dependencies:
  http: ^1.0.0
  local: {path: ../local}
