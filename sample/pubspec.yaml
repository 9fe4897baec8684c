name: shop
environment:
  sdk: ^3.6.0
