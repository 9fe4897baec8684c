// A cycle of references ends where a value is given.

// want: {"a": 1, "b": 1}
givenAtom: {a: b, b: a, a: 1}

// want: {"a": 2, "b": 1}
arithmetic: {a: b + 1, b: a - 1, b: 1}

// want: {"a": {"p": 1, "q": 2}, "b": {"p": 1, "q": 2}}
structs: {a: b & {p: 1}, b: a & {q: 2}}

// want: error cue/conflict at arithmeticDisagrees.b
arithmeticDisagrees: {a: b + 1, b: a + 1, b: 1}

// want: incomplete
arithmeticUnknown: {a: b + 1, b: a - 1}

// want: incomplete
itself: {a: a}

// want: {"a": 1}
itselfAndAtom: {a: a & 1}

// want: incomplete
nothingGiven: {a: b, b: a}

// want: {"a": 2, "b": 2, "c": 2}
threeFields: {a: b, b: c, c: a, b: 2}

// want: error cue/conflict at atomsDisagree.a
atomsDisagree: {a: b & 1, b: a & 2}

// want: [{"c": 100, "f": 132}, {"c": 0, "f": 32}]
eitherSideGiven: [_t & {c: 100}, _t & {f: 32}]
_t: {c: f - 32, f: c + 32}

// want: {"a": "x", "b": "x"}
interpolation: {a: "\(b)", b: "\(a)", a: "x"}

// want: incomplete
ownSuccessor: {a: a + 1}

// want: error cue/conflict at ownSuccessorGiven.a
ownSuccessorGiven: {a: a + 1, a: 1}

// want: {"a": {"x": 1, "y": 2, "z": 3}, "b": {"x": 1, "y": 2, "z": 3}, "c": {"x": 1, "y": 2, "z": 3}}
threeStructs: {a: b & {x: 1}, b: c & {y: 2}, c: a & {z: 3}}

// want: {"p": {"x": 2, "y": 1}, "q": {"x": 1, "y": 2}}
throughFields: {p: {x: q.y, y: 1}, q: {x: p.y, y: 2}}

// want: {"a": [2, 1], "b": [1, 2]}
throughElements: {a: [b[1], 1], b: [a[1], 2]}

// want: {"low": 1, "high": 2}
boundsOnEachOther: {low: <high & 1, high: >low & 2}

// want: error cue/constraint at boundsOnEachOtherBroken.low
boundsOnEachOtherBroken: {low: <high & 3, high: !=low & 2}

// want: {"a": 1, "b": 1}
defaultsOfEachOther: {a: *b | int, b: *a | int, a: 1}

// want: {}
inHiddenFields: {_a: _b, _b: _a}

// want: {"a": {"b": {"c": 1}, "c": 1}}
ownPart: {a: {b: {c: 1}, a.b}}
