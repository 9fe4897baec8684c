class Basket {}

class Payment {}
