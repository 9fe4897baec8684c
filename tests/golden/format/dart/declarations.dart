// @dart=3.12
// dart format width=40
library  shop . cart ;
import 'dart:io';import 'package:a/a.dart' if (dart.library.io) 'b.dart' deferred as a show First, Second;
export 'c.dart' hide FirstName, SecondName, ThirdName, FourthName;
part 'd.dart';
typedef Reader<T> = T Function(String firstParameter, [int second]);
typedef int Old(a);
abstract base class Basket<T extends Comparable<AVeryLongTypeArgumentName>> extends Holder with Counting implements Listing {
  @override @Deprecated('a') static late final int count = 0, limit = 1;
  final Map<TheTypeOfTheKeys, TheTypeOfValues> entries;
  Basket(a) : b = a;
  Basket.short(first) : second = first, super(first);
  Basket.long({required this.first, super.second = 2}) : assert(first > 0), third = 3 { run(); }
  const factory Basket.other(first) = AnotherBasket.named;
  int get size => 1; set size(int value) {}
  bool operator ==(Object other) { return true; } void operator []=(a, b);
  Stream<int> all(@first int a, void each(int b)?, [c = const [1]]) async* { yield* b; }
  (int, {String name})? get record;
}
class Applied = Holder with Counting;
mixin Counting on Holder {}
extension type const Id._(int value) implements Object {}
extension Names on String {}
enum Size { small, large; }
enum Colour { @first red, orange, yellow, green, blue }
enum Planet { earth(1), mars.named(2),; const Planet(this.order); }
