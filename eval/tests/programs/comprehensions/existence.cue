// `a == _|_` holds for an error, and for what is missing or not concrete.

// want: {"b": 2}
optionalAbsent: {a?: 1, if a == _|_ {b: 2}}

// want: {"a": 1, "b": 1}
optionalGiven: {a?: int, if a != _|_ {b: a}} & {a: 1}

// want: {"has": false}
requiredAbsent: {_s: {a!: int}, has: _s.a != _|_}

// want: {"has": false}
missingField: {_s: {}, has: _s.a != _|_}

// want: {"has": false}
missingOnTheWay: {_s: {}, has: _s.a.b.c != _|_}

// want: {"has": false}
missingFromClosed: {_s: close({}), has: _s.a != _|_}

// want: {"has": [true, false]}
byIndex: {_s: {a: 1}, has: [_s["a"] != _|_, _s["b"] != _|_]}

// want: {"has": [true, false]}
element: {_l: [1], has: [_l[0] != _|_, _l[1] != _|_]}

// want: {"has": false}
typeOnly: {_a: int, has: _a != _|_}

// want: {"has": true}
withDefault: {_a: *1 | int, has: _a != _|_}

// want: {"has": true}
undecided: {_a: 1 | 2, has: _a != _|_}

// want: {"has": [true, true]}
falsyValues: {_a: null, _b: false, has: [_a != _|_, _b != _|_]}

// want: {"has": true}
structWithType: {_s: {a: int}, has: _s != _|_}

// want: true
conflict: (1 & 2) == _|_

// want: true
conflictWithin: ({a: 1} & {a: 2}) == _|_

// want: [true, false]
typeTest: [for v in [1, "s"] {(v & int) != _|_}]

// want: [true, false]
closednessTest: [(#A & {a: 1}) != _|_, (#A & {b: 1}) != _|_]
#A: {a: int}

// want: true
fieldOfFailedUnification: ({a: 1, b: 1} & {b: 2}).a == _|_

// want: {"has": false}
bottomOnTheLeft: {_s: {}, has: _|_ != _s.a}

// want: true
failedOperation: 1 / 0 == _|_

// want: {"a": 1, "b": 1}
waitsForComprehension: {a?: int, if a != _|_ {b: 1}, if true {a: 1}}

// want: {"s": {"a": 1}}
waitsForNestedComprehension: {s: {}, if s.a == _|_ {b: 1}, if true {s: a: 1}}

// want: {"a": 1, "b": 1, "c": 1}
waitsForChain: {a?: int, b?: int, if b != _|_ {c: 1}, if a != _|_ {b: 1}, if true {a: 1}}

// want: incomplete
givesWhatItFoundAbsent: {a?: int, if a == _|_ {a: 1}}

// want: [{"has": false}, {"a": 1, "has": true}]
inTemplate: [_t, _t & {a: 1}]
_t: {a?: int, if a != _|_ {has: true}, if a == _|_ {has: false}}

// want: {"has": false}
patternMakesNoField: {_s: {[string]: 1}, has: _s.a != _|_}

// want: {"has": true}
inDefault: {_s: *{a: 1} | {}, has: _s.a != _|_}

// want: {"s": {}, "has": [true, false]}
hiddenField: {s: {_a: 1}, has: [s._a != _|_, s._b != _|_]}

// A struct cannot be tested from within, whether the test stands in a field, a `let` or an operand.

// want: incomplete
testedInLet: {x: l, let l = {if testedInLet != _|_ {e: 2}}}

// want: incomplete
// cue gives: {"x": 2}
testedInOperand: x: [if testedInOperand != _|_ {1}, 2][0]

// want: {"b": 1, "x": 1}
fieldTestedInOperand: {b: 1, x: [if fieldTestedInOperand.b != _|_ {1}, 2][0]}

// want: incomplete
// cue gives: {"a": 1}
guardsComputedLabel: {a: 1, if guardsComputedLabel == _|_ {("b"): 2}}

// want: incomplete
// cue gives: {"a": 1}
guardsEmbedding: {a: 1, if guardsEmbedding == _|_ {_more}}
_more: b: 2

// The test of `item` looks for errors while `made` is still empty, and so must not be the last look.

// want: incomplete
// cue gives: error cue/incomplete at absentWhenFirstChecked.made
absentWhenFirstChecked: {
	made: {}
	items: [{name: "a", if made.a == _|_ {isNew: true}}]
	for item in items if item != null {made: (item.name): 1}
}
