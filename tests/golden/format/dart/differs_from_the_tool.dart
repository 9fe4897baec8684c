// @dart=3.12
// dart format width=40
var a = b as C? ..d();
var settled = [a, // trailing
  // own line

  b];
