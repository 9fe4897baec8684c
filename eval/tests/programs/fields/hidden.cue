// Hidden fields and definitions are not exported and need not be concrete, but must have no error.

// want: {"c": 3}
usedNotShown: {_a: 1, #b: 2, c: _a + #b}

// want: {"_a": 2}
quotedIsRegular: {_a: 1, "_a": 2}

// want: {"#a": 2}
quotedHashIsRegular: {#a: 1, "#a": 2}

// want: {}
notConcrete: {_a: int, #b: string}

// want: error cue/conflict at conflictInHidden._a
conflictInHidden: {_a: 1 & 2}

// want: error cue/conflict at conflictInDefinition.#a.b
conflictInDefinition: {#a: b: 1 & 2}

// want: {"b": {"n": 1}}
hiddenDefinition: {_#a: {n: int}, b: _#a & {n: 1}}

// want: {"s": {}, "t": [1, 2]}
selected: {s: {_a: 1, #b: 2}, t: [s._a, s.#b]}

// want: incomplete
notByIndex: {s: {_a: 1}, t: s["_a"]}

// want: {"b": 1}
unified: {_a: int, b: _a} & {_a: 1}

// want: 5
besideScalar: {#unit: "m", 5}

// want: {"n": 5, "u": "m"}
selectedFromScalar: {n: {#unit: "m", 5}, u: n.#unit}

// want: [2, 2]
besideList: {_n: 2, [_n, _n]}
