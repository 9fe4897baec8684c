import dart:math;
import ./src/cart;

int discounted(Cart cart) => max(0, cart.total - 10);
