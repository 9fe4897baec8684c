import 'basket.dart';
import 'cart.dart';

Item? item;
Payment? payment;
var cart = Cart(sise: Cart.emtpy);
const big = [cart, 9223372036854775809];

class Till {
  final int total;
  Till();
  static open() => total;
  open() {}
  const limit = 1;
  void close();
}

class Till extends String {}

void count(final items) {
  items = itmes;
  print(later);
  var (later, later) = items;
  for (;;) break outer;
  rethrow;
}
