class Cart {
  Cart({required int size});
  static const empty = 0;
}

sealed class Payment {}
