// A label in parentheses or with an interpolation is computed, and must come to a string.

// want: {"a": 1, "a2": 2}
computed: {(_k): 1, "\(_k)2": 2}
_k: "a"

// want: error cue/invalid-operand at number
number: {(1): 2}

// want: incomplete
unknown: {_k: string, (_k): 1}

// want: {"a": {"x": 1, "y": 2}}
joinsWrittenField: {a: x: 1, ("a"): y: 2}

// want: error cue/conflict at conflictsWithWrittenField.a
conflictsWithWrittenField: {a: 1, ("a"): 2}

// want: {"k": "a", "a": 1}
fromSibling: {k: "a", (k): 1}

// want: {"k": "b", "b": 1}
fromGivenField: {k: string, (k): 1} & {k: "b"}

// want: {"a": "b", "b": 1}
fromAnotherDynamicField: {("a"): "b", (self.a): 1}
let self = fromAnotherDynamicField

// want: {"_a": 1, "#b": 2}
isAlwaysRegular: {("_a"): 1, ("#b"): 2}

// want: {"s": {"a": 1}, "t": 1}
selectedLater: {s: {("a"): 1}, t: s.a}
