// @dart=3.12
// dart format width=40
void main() async {


  if (a) b;
  if (theFirstCondition) theFirstCall(withAnArgument);
  if (a) b; else if (c) {} else { d; }


  if (theValue case Point(x: var first, :final y) when first > y) {}
  if (theValue case [firstElement, secondElement, ...rest]) {}
  for (;;) {}
  for (var index = 0; index < theLength; index++, other--) step();
  await for (final theElement in theStreamOfElements) {}
  for (var (a, b) in [firstPair, secondPair, thirdPair]) {}
  while (a) b; do { a; } while (b);
  outer: switch (a) { case 1:

  case Circle(:var radius) when radius > theLimit: break outer; last: default: continue last; }
  try { a; } on Fault catch (e, s) {} catch (e) {} finally {}
  void local() { return; } final {'a': b as int, 'c': d!} = e;
  assert(theFirstCondition, 'and its message');
}
