// The clauses give a scope for each time that the body is yielded.

// want: [0, 14]
filter: [for i, v in [5, 6, 7] if v != 6 {i * v}]

// want: [11, 21, 12, 22]
product: [for a in [1, 2] for b in [10, 20] let sum = a + b {sum}]

// want: {"a1": 1}
onlyRegularFields: {for k, v in {a: 1, b?: 2, _c: 3, #d: 4} {"\(k)\(v)": v}}

// want: {"on": true, "port": 80}
conditionHolds: {on: *true | bool, if on {port: 80}}

// want: {"on": false}
conditionFails: {on: *true | bool, if on {port: 80}} & {on: false}

// want: error cue/invalid-operand at overNumber
overNumber: [for v in 1 {v}]

// want: incomplete
unknownCondition: {_on: bool, if _on {a: 1}}

// want: error cue/invalid-operand at conditionIsNoBool
conditionIsNoBool: {if 1 {a: 1}}

// want: incomplete
overUnknown: {_l: _, for v in _l {a: v}}

// want: incomplete
overUndecided: [for v in [1] | [2] {v}]

// want: [1]
overOpenList: [for v in [1, ...int] {v}]

// want: incomplete
overRequiredField: [for v in {a!: 1} {v}]

// want: {"l": [], "s": {}}
overNothing: {l: [for v in [] {v}], s: {for v in {} {a: v}}}

// want: [1, 2, 3]
innerUsesOuter: [for row in [[1, 2], [3]] for v in row {v}]

// want: [[2, 3], [4]]
nestedLists: [for row in [[1, 2], [3]] {[for v in row {v + 1}]}]

// want: [0, 1, 2, 3]
amongElements: [0, for v in [1, 2] {v}, 3, if false {4}]

// want: {"a": 1, "b": 2}
yieldsUnify: {for v in [{a: 1}, {b: 2}] {v}}

// want: error cue/conflict at yieldsConflict.a
yieldsConflict: {for v in [1, 2] {a: v}}

// want: 5
yieldsScalar: {if true {5}}

// want: {"a": {"x": true, "z": true}, "b": {"y": true}}
grouping: {for p in [{k: "a", v: "x"}, {k: "b", v: "y"}, {k: "a", v: "z"}] {(p.k): (p.v): true}}

// want: [{"n": 2}]
variableKeepsConstraints: [for v in [{n: *1 | int}] {v & {n: 2}}]

// want: {"v": 9, "l": [1]}
variableShadowsField: {v: 9, l: [for v in [1] {v}]}

// want: {}
unyieldedErrorIsNone: {if false {a: 1 & 2}}

// want: [2]
laterClauseIsGuarded: [for v in [0, 2] if v != 0 if 4 / v > 1 {v}]

// want: {"a": 1, "b": 1}
bodySeesItsOwnFields: {if true {a: 1, b: a}}

// want: {}
unknownInHiddenField: {_h: {on: bool, if on {a: 1}}}
