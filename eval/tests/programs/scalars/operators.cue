// Operators need concrete operands of kinds that go together.

// want: [true, false, true, true]
comparisons: [1 < 2, "b" < "a", 1 == 1.0, null != 1]

// want: [true, false]
regularExpressions: ["abc" =~ "^a", "abc" !~ "c$"]

// want: [true, false]
logic: [true && !false, false || false]

// want: [true, false]
composites: [[1, 2] == [1, 2], {a: 1} == {a: 2}]

// want: true
equalityIgnoresOrder: {a: 1, b: 2} == {b: 2, a: 1}

// want: true
equalityIgnoresWhatIsNotData: {a: 1, _h: 1, o?: 1, #d: 1} == {a: 1}

// want: true
equalityTakesDefaults: {a: *1 | 2} == {a: 1}

// want: [false, true]
kindsDiffer: [1 == "1", [] != {}]

// want: error cue/invalid-operand at numberPlusString
numberPlusString: 1 + "a"

// want: error cue/invalid-operand at listPlusList
listPlusList: [1] + [2]

// want: error cue/invalid-operand at typeAsOperand
typeAsOperand: int + 1

// want: incomplete
typedFieldAsOperand: _m + 1
_m: int

// want: error cue/invalid-operand at notOfNumber
notOfNumber: !1

// want: error cue/invalid-operand at orderOfBools
orderOfBools: true < false

// want: error cue/invalid-operand at badPattern
badPattern: "a" =~ "("

// want: error cue/invalid-operand at bothSidesAreEvaluated
bothSidesAreEvaluated: false && 1 / 0 == 1
