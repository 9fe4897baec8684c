var strings = 'a $b ${c.d}' "e";
var symbols = [#a.b, #+];
var list = const <int>[1, ?a, ...?b, if (c) 2 else 3, for (var x in xs) x];
var map = {1: true, ?a: null};
var made = new p.A<int>.named(this, key: super.key);
var dotted = f(.red, const .of(1));
