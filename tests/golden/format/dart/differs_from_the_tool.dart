// @dart=3.12
// dart format width=40
var a = b as C? ..d();
var settled = [a, // trailing
  // own line

  b];

// A blank line at the end does not stand for the one that follows a function.
class Last {
  void f() { g(); }
  // In a class.

}
void last() { g(); }
// In a file.

