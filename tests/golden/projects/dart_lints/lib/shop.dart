export 'cart.dart';
export 'cart.dart';

class Shop {}
