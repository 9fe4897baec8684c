// A bound narrows a type, and a concrete value must meet it.

// want: 3
several: >1 & <=3 & !=2 & 3

// want: 2
floatBoundsOnInt: >=1.0 & <3.0 & 2

// want: "bc"
onStrings: >"a" & =~"^b" & "bc"

// want: 255
topOfRange: uint8 & 255

// want: error cue/constraint at pastRange
pastRange: uint8 & 256

// want: error cue/constraint at belowRange
belowRange: int8 & -129

// want: error cue/conflict at empty
empty: >2 & <1

// want: error cue/conflict at noIntBetween
noIntBetween: int & >1 & <2

// want: incomplete
onePointIsNotConcrete: >=5 & <=5

// want: error cue/constraint at excluded
excluded: !=2 & 2

// want: {"a": 1}
notNull: !=null & {a: 1}

// want: error cue/conflict at notNullOnNull
notNullOnNull: !=null & null

// want: error cue/conflict at wrongKind
wrongKind: >1 & "a"

// want: {"low": 1, "n": 2}
limitFromField: {low: 1, n: >low & 2}

// want: error cue/constraint at limitFromFieldBroken.n
limitFromFieldBroken: {low: 3, n: >low & 2}

// want: incomplete
limitUnknown: {_low: int, n: >_low & 2}

// want: error cue/constraint at notMatching
notMatching: !~"^a" & "ab"

// want: 5
picksArm: (1 | 5 | 9) & >2 & <8
