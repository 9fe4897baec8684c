import 'dart:io';
import 'dart:math' show e, pi, pi, tau;

import 'cart.dart';
import 'shop.dart';
import 'shop.dart';

void _spare(Shop shop, Cart cart) {
  var turn = 2 * pi;
  outer:
  try {} on Error catch (error) {}
}
