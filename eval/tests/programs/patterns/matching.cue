// A pattern's value is a conjunct of each regular field whose label it matches.

// want: {"name": 1, "other": "s"}
byExpression: {[=~"^n"]: int, name: 1, other: "s"}

// want: {"a": {"id": "a"}}
namesItsLabel: {[Name=string]: id: Name, a: {}}

// want: error cue/conflict at broken.a
broken: {[string]: int, a: "s"}

// want: {}
makesNoField: {[string]: 1}

// want: {}
skipsHiddenFields: {[string]: int, _a: "s", #b: "s"}

// want: error cue/conflict at matchesQuotedUnderscore."_a"
matchesQuotedUnderscore: {[string]: int, "_a": "s"}

// want: {"a": {"n": 1}}
top: {[_]: n: 1, a: {}}

// want: {"a": {"n": 1}, "b": {}}
oneLabel: {["a"]: n: 1, a: {}, b: {}}

// want: {"a": {"n": 1}, "b": {"n": 1}, "c": {}}
disjunction: {["a" | "b"]: n: 1, a: {}, b: {}, c: {}}

// want: {"a": {"n": 1}, "b": {"n": 1}}
defaultDoesNotNarrow: {[*"a" | "b"]: n: 1, a: {}, b: {}}

// want: {"a": {}, "z": {"n": 1}}
bound: {[>"m"]: n: 1, a: {}, z: {}}

// want: {"a": {"n": 1}, "b": {}, "x": {}}
negated: {[!~"^x" & !="b"]: n: 1, a: {}, b: {}, x: {}}

// want: {"ab": {"p": 1, "q": 2}, "a": {"p": 1}}
severalMatch: {[=~"^a"]: p: 1, [=~"b$"]: q: 2, ab: {}, a: {}}

// want: {"a": {"n": 1}, "c": {}}
fromReference: {[_keys]: n: 1, a: {}, c: {}}
_keys: "a" | "b"

// want: error cue/invalid-use at labelsNameSibling
labelsNameSibling: {_own: "a", [_own]: 1}

// want: {"a": {"n": 1}}
laterFields: {[string]: n: 1} & {a: {}}

// want: {"a": {"n": 1}}
earlierFields: {a: {}} & {[string]: n: 1}

// want: {"a": {"n": 1}}
dynamicFields: {[string]: n: 1, ("a"): {}}

// want: {"a": {"id": "a"}, "b": {"id": "b"}}
yieldedFields: {[K=string]: id: K, for k in ["a", "b"] {(k): {}}}

// want: {"a": {"n": 1}}
yieldedPattern: {if true {[string]: n: 1}, a: {}}

// want: {"p": {"q": "p.q"}}
nested: {[A=string]: [B=string]: "\(A).\(B)", p: q: _}

// want: {"a": {"b": 1}}
onlyOneLevel: {[string]: {...}, a: b: 1}

// want: {"a": {"m": 2}}
valueSeesSiblings: {_n: 2, [string]: m: _n, a: {}}

// want: {"a": {"n": 1, "twice": 2}, "b": {"n": 2, "twice": 4}}
valueSeesItsOwnFields: {[string]: {n: int, twice: 2 * n}, a: n: 1, b: n: 2}

// want: {"a": {"first": true}, "b": {}}
labelInComprehension: {[K=string]: {if K == "a" {first: true}}, a: {}, b: {}}

// want: error cue/conflict at comesWithReference.a
comesWithReference: _typed & {a: "s"}
_typed: [string]: int

// want: error cue/constraint at appliesToOptionalWhenGiven.a
appliesToOptionalWhenGiven: {[string]: >1, a?: int} & {a: 1}

// want: error cue/explicit-error at forbidsLabels.xa
forbidsLabels: {[=~"^x"]: _|_, a: 1, xa: 1}

// want: error cue/conflict at notInLists
notInLists: {[string]: int} & [1]
