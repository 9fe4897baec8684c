f() async* {
  final (a, b) = pair;
  int local() => 1;
  outer: for (var i = 0; i < n; i++, j--) continue outer;
  await for (final x in xs) yield* x;
  if (a case int b when b > 0) ; else if (c) return; else {}
  while (a) break;
  do {} while (a);
  switch (a) { case 1: again: case 2: g(); default: }
  try {} on E catch (e, s) { rethrow; } finally {}
  assert(a, 'why');
}
