var flat = a + b - c * d ?? e;
var shifts = a >> 1 >>> 2 >= b;
var tests = a is! T && (b as T?) == null;
var choice = a ? b : c ? d : throw e;
var unary = -a++ + ~b!.c;
var assigned = a.b = c[0] ??= d;
var cascade = a?..b().c = 1..[0] = 2;
f() async => (a, b) = await g();
