name: listed
environment:
  sdk: ^3.6.0
