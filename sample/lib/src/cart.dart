import :src/item;

class Cart {
  final items = <Item>[];

  int get total => items.fold(0, (sum, item) => sum + item.price);
}
