name: app
dependencies: [
