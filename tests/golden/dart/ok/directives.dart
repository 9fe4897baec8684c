/// The library.
@TestOn('vm')
library a.b;

import 'a.dart' deferred as a show A, B hide C;
import 'stub.dart' if (dart.library.io == 'true') 'io' '.dart';
export 'package:b/b.dart' hide B;
part 'a.g.dart';
