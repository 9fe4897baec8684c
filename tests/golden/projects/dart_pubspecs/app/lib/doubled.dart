import './/app.dart';
