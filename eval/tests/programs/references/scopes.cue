// A reference names the nearest field, and is evaluated anew wherever its struct lands.

// want: [{"n": 1, "twice": 2}, {"n": 2, "twice": 4}]
template: [_t & {n: 1}, _t & {n: 2}]
_t: {n: int, twice: n * 2}

// want: {"n": 5, "m": 5}
overDefault: _u & {n: 5}
_u: {n: *1 | int, m: n}

// want: {"a": 2, "b": {"c": 2}}
nearest: {a: 2, b: c: a}
a: 1

// want: {"a": 1, "b": 1}
forward: {a: b, b: 1}

// want: incomplete
missing: {a: _s.b, _s: {}}

// want: {"n": 1, "v": {"m": 1, "n": 2}}
outerIsNotRebound: {n: 1, _t: {m: n}, v: _t & {n: 2}}

// want: {"v": {"n": 2, "m": 1}}
selectorIsNotRebound: {_t: {n: *1 | int, m: _t.n}, v: _t & {n: 2}}

// want: {"in": {"n": 3}, "out": {"deeper": 3}}
deep: _v & {in: n: 3}
_v: {in: n: int, out: deeper: in.n}

// want: {"n": 1, "s": {"n": 2, "m": 1}}
quotedLabelDeclaresNoName: {n: 1, s: {"n": 2, m: n}}

// want: error cue/reference-not-found at undeclared.s.m
undeclared: {s: {n: 1}, s: {m: nowhere}}

// want: {"a": {"x": 1}, "b": {"x": 1, "y": 2}}
targetIsUnchanged: {a: {x: 1}, b: a & {y: 2}}

// want: {"a": {"x": 1}, "b": {"x": 1}, "c": {"x": 1}, "d": {"x": 1, "y": 2}}
sharedTwice: {a: {x: 1}, b: a, c: b, d: c & {y: 2}}

// want: {"b": {"x": 1, "y": 2}, "a": {"x": 1, "y": 2}}
lateConjunct: {b: a, a: x: 1, if true {a: y: 2}}

// want: 3
function: (_add & {a: 1, b: 2}).sum
_add: {a: int, b: int, sum: a + b}

// want: 3
functionWithinItsArgument: (_inc & {n: (_inc & {n: 1}).out}).out
_inc: {n: int, out: n + 1}

// want: {"int": 1, "n": 1, "m": 2}
shadowsPredeclared: {int: 1, n: int, m: __int & 2}

// want: error cue/conflict at errorSpreads.b
errorSpreads: {a: b, b: 1 & 2}
