// @dart = 3.0
part of 'top.dart';
