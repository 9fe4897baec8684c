class A {
  final static a = 1;
  int get b(c) => 0;
}
class mixin {}
var class = a < b < c;
f() {
  a + b = 1;
  break;
  switch (a) { default: default: }
}
import 'late.dart';
class B { operator +<T>(a) => super?.b; }
