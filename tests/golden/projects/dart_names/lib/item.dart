class Item {}
