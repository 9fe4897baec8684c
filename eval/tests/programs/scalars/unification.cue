// Unification keeps what both sides allow.

// want: 3
types: _ & number & int & 3

// want: {"a": 1, "b": 2}
structs: {a: 1} & {b: 2}

// want: {"a": {"b": 1, "c": 2}}
repeatedField: a: b: 1
repeatedField: a: c: 2

// want: error cue/conflict at twoAtoms
twoAtoms: 1 & 2

// want: error cue/conflict at intIsNoFloat
intIsNoFloat: 1 & 1.0

// want: error cue/conflict at floatTakesNoInt
floatTakesNoInt: float & 1

// want: error cue/conflict at structAndList
structAndList: {} & []

// want: incomplete
onlyTypes: int & number

// want: incomplete
top: _

// want: error cue/explicit-error at bottom
bottom: _|_

// want: error cue/conflict at nullAndStruct
nullAndStruct: null & {}

// want: error cue/conflict at deepConflict.a.b.c
deepConflict: {a: b: c: 1} & {a: b: c: 2}

// want: 1.0
equalFloats: 1.0 & 1.00

// want: error cue/conflict at stringAndBytes
stringAndBytes: "a" & 'a'
