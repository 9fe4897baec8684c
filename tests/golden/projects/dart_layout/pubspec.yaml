name: top
environment:
  sdk: ^3.6.0
workspace: [listed, gone]
