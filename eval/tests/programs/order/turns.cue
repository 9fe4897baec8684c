// A struct counts as written at its field that is heard of last. A field's own conjunct comes before a pattern's.

// want: ["z", "m", "a"]
embeddedLiteral: [for key, _ in {z: 1, {m: 1}, a: 1} {key}]

// want: {"f": 1, "d": 1, "e": 1}
labelFromOwnLet: {for key in ["e", "d", "f"] {let name = key, (name): 1}}

// want: {"e": 1, "d": 1, "f": 1}
labelFromClause: {for key in ["e", "d", "f"] let name = key {(name): 1}}

// want: ["q", "p", "d", "c"]
loopsOverOwnFields: [for key, _ in {_a: ["q", "p"], _b: ["d", "c"], for v in _a {(v): 1}, for v in _b {(v): 1}} {key}]

// want: {"late": 1, "b": 2}
fieldOfAGuardIsHeardOfEarly: {z?: int, if true {late: 1}, b: 2}

// want: [{"size": 1, "mode": "a"}]
elementBeforeRest: [...#Item] & [#Item & {#input: _inputs[0]}]
#Item: {#input: fast: *false | bool, size: 1, mode: "a", if #input.fast {mode: "a"}}
_inputs: [{}]
