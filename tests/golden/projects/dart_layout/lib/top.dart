part 'part.dart';
part 'part.dart';
