import dep;
import :src/util;
import 'src/util.dart' if (dart.library.io) dart:io;
import 'dart:ui';
part ./src/piece;
