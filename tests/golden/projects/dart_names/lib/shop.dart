export 'basket.dart';
export 'cart.dart';
