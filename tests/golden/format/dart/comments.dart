// @dart=3.12
// dart format width=40
import 'a.dart'; // trailing
/// Documented.
int a; /* after */ int b;
// Above.

class C { // opens
  int f() { a; }
  // between

  @meta // on the annotation
  // below it
  int g;
  // last
}
var list = [a /* before */, /* after */ b, // trailing
  // own line
  c];
var table = [
  1, 0, // first row
  0, 1,
];
var empty = [/* nothing */], none = f(
  // nothing
);
var sum = a + // why
  b;
var choice = a
  // if so
  ? b
  // if not
  : c;
var chain = a
  // first
  .b().c();
f(a, // required
  [b /* optional */]) {}
// dart format off
var   kept  = [ 1,2 ];
// dart format on
var   done  = [ 1,2 ];
/*
     * block
   */
