name: shop
environment:
  sdk: ^3.12.0
