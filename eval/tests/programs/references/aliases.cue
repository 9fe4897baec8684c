// An alias names a field or a value, and `let` names an expression.

// want: {"a": 4}
letValue: {let n = 2, a: n * n}

// want: {"a-b": 1, "c": 1}
quotedField: {A="a-b": 1, c: A}

// want: {"a": 1, "b": 1}
value: S={a: 1, b: S.a}

// want: {"a": 1, "b": {"a": 2, "c": 1}}
pastShadow: {a: 1, let outer = a, b: {a: 2, c: outer}}

// want: {"a": 1, "b": 1}
dynamicField: {A=("a"): 1, b: A}

// want: {"a": {"x": 1, "y": 2}, "b": {"x": 1, "y": 2}}
fieldAliasSeesAllConjuncts: {A=a: {x: 1}, a: y: 2, b: A}

// want: {"a": 5, "b": 5}
valueAliasIsRebound: _t & {a: 5}
_t: S={a: int, b: S.a}

// want: {"b": 5, "extra": 5}
valueAliasSeesOthersFields: _u & {extra: 5}
_u: S={b: S.extra}

// want: {"a": {"n": 1, "m": 1}}
patternField: {F=[string]: {n: int, m: F.n}, a: n: 1}

// want: {"a": {"m": 1, "n": 1}}
patternValue: {[string]: V={m: V.n}, a: n: 1}

// want: [{"n": 1, "m": 2}, {"n": 2, "m": 4}]
letIsRebound: [_v & {n: 1}, _v & {n: 2}]
_v: {n: int, let twice = 2 * n, m: twice}

// want: {"a": 1, "b": 2}
letsDoNotUnify: {let n = 1, a: n} & {let n = 2, b: n}

// want: {"c": 2}
letOfLet: {let a = b + 1, let b = 1, c: a}

// want: {"a": {"n": 1, "m": 1}, "b": {"n": 2, "m": 2}}
letStructIsRefined: {let s = {n: int, m: n}, a: s & {n: 1}, b: s & {n: 2}}

// want: [{"n": 2}, {"n": 4}]
letInEachRound: [for v in [1, 2] {let d = v * 2, n: d}]

// want: {"a": 1, "b": 2}
letKeepsDisjunction: {let d = *1 | 2, a: d, b: d & 2}

// want: error cue/conflict at letWithError.a
letWithError: {let e = 1 & 2, a: e}

// want: incomplete
optionalFieldAlias: {A=a?: 1, b: A}
