// @dart=3.13
// dart format width=40
import 'dart:io';
import dart:math;
import 'package:a/a.dart';
import  b:src/c  as  c;
import :d;
import ../a/very/long/path/that/passes/the/margin.v2 show E;
import 'f.dart';
int above; mixin M {} extension type Id(TheTypeOfTheValue theValueOfTheId) implements Object {} class Short; class Other;
class Point(final int firstCoordinate, final int second) extends Shape with Moving { this : assert(second > 0); new origin() : this(0, 0); factory() => origin; }
typedef Builder = Widget Function(Context context, int index);
f() { if (value case Point(x: var x) when isFar(x)) {} }
