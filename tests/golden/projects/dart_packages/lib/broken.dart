import ./src/utl;
import 'src/Util.dart';
import 'package:dpe/dep.dart';
import dart:asnyc;
import ../outside;
import 'package:';
import ./src/piece;
part 'src/piece.dart';
var tooNew = 1_000;
