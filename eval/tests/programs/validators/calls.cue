// With its first argument left out, a function that gives a bool is a validator.

import "list"
import "strings"
import "struct"
import conv "strconv"

// want: "A"
call: strings.ToUpper("a")

// want: 12
renamedImport: conv.Atoi("12")

// want: "ab"
holds: strings.MinRunes(2) & "ab"

// want: error cue/constraint at broken
broken: strings.MinRunes(2) & "a"

// want: false
calledInFull: strings.MaxRunes("abc", 2)

// want: incomplete
alone: strings.MinRunes(2)

// want: error cue/conflict at wrongKind
wrongKind: strings.MinRunes(2) & 1

// want: error cue/constraint at two
two: strings.MinRunes(1) & strings.MaxRunes(2) & "abc"

// want: "abc"
picksArm: ("a" | "abc") & strings.MinRunes(2)

// want: "abc"
removesDefault: (*"a" | "abc") & strings.MinRunes(2)

// want: error cue/constraint at argumentFromField.v
argumentFromField: {n: 2, v: strings.MaxRunes(n) & "abc"}

// want: {"ab": {"n": 1}, "b": {}}
asPattern: {[strings.HasPrefix("a")]: n: 1, ab: {}, b: {}}

// want: [1, 2]
withoutParentheses: list.UniqueItems & [1, 2]

// want: error cue/constraint at withParentheses
withParentheses: list.UniqueItems() & [1, 1]

// want: error cue/constraint at listSeesAllConjuncts
listSeesAllConjuncts: list.MaxItems(1) & [...int] & [1, 2]

// want: {"a": 1, "b": 2}
structSeesAllConjuncts: struct.MinFields(2) & {a: 1} & {b: 2}

// want: error cue/constraint at structSeesYieldedFields
structSeesYieldedFields: struct.MaxFields(1) & {a: 1, if true {b: 2}}

// want: {"a": 1}
countsOnlyData: struct.MaxFields(1) & {a: 1, b?: 2, _c: 3}

// want: incomplete
tooFewMayYetCome: struct.MinFields(1) & {}

// want: error cue/constraint at inDefinition
inDefinition: #Name & ""
#Name: strings.MinRunes(1)

// want: incomplete
unknownArgument: {_s: string, v: strings.ToUpper(_s)}

// want: error cue/invalid-operand at wrongArgument
wrongArgument: strings.ToUpper(1)
