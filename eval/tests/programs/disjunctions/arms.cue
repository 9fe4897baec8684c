// A disjunction keeps the arms that fit, and equal arms are one.

// want: 2
common: (1 | 2) & (2 | 3)

// want: 1
equalAtoms: 1 | 1

// want: {"k": "b", "n": 2}
byField: ({k: "a", n: 1} | {k: "b", n: 2}) & {k: "b"}

// want: error cue/no-choice at noneFits
noneFits: (1 | 2) & 3

// want: incomplete
undecided: 1 | 2

// want: {"a": 1}
byKind: (null | {a: 1} | [1]) & {}

// want: {"m": {"k": 2}, "n": 2}
byNestedField: ({m: k: 1, n: 1} | {m: k: 2, n: 2}) & {m: k: 2}

// want: {"n": 3, "sign": "+"}
byBound: ({n: <0, sign: "-"} | {n: >=0, sign: "+"}) & {n: 3}

// want: [1, 2]
byLength: ([_] | [_, _]) & [1, 2]

// want: {"b": 1}
byClosedness: (close({a: int}) | close({b: int})) & {b: 1}

// want: incomplete
openArmsBothFit: ({a: 1} | {b: 1}) & {a: 1}

// want: {"a": 1}
equalStructs: {a: 1} | {a: 1}

// want: {"a": 1, "b": 2}
equalInAnotherOrder: {a: 1, b: 2} | {b: 2, a: 1}

// want: {"a": 1}
equalAfterUnifying: ({a: int} | {a: >0}) & {a: 1}

// want: [1, 2]
equalLists: [1, 2] | [1, 2]

// want: incomplete
differInOptionalField: {a: 1, b?: 1} | {a: 1, b?: 2}

// want: incomplete
differInHiddenField: {a: 1, _b: 1} | {a: 1, _b: 2}

// want: 1
bottomArm: _|_ | 1

// want: 3
failingArm: (1 & 2) | 3

// want: {"a": 3}
armWithFailingField: {a: 1 & 2} | {a: 3}

// want: {"b": 2}
armWithFailingHiddenField: {_a: 1 & 2, b: 1} | {b: 2}

// want: {"b": 1}
armWithFailingOptionalField: {a?: 1 & 2, b: 1} | _|_

// want: 4
nested: ((1 | 2) | (3 | 4)) & 4

// want: 3
threeWay: (1 | 2 | 3) & (2 | 3 | int) & >2

// want: {"k": 2, "v": 20}
armRefersToItsField: ({k: 1, v: k + 1} | {k: 2, v: k * 10}) & {k: 2}

// want: {"s": {"k": 2, "v": "b"}, "t": "b"}
siblingSeesChosenArm: {s: ({k: 1, v: "a"} | {k: 2, v: "b"}) & {k: 2}, t: s.v}

// want: {"kind": "b", "n": 2}
embeddedArms: {kind: "b", {kind: "a", n: 1} | {kind: "b", n: 2}}

// want: {"a": 1, "b": 2, "p": 1, "q": 2}
twoEmbedded: {a: 1, b: 2, {a: 1, p: 1} | {a: 2, p: 2}, {b: 1, q: 1} | {b: 2, q: 2}}

// want: {"n": 1, "on": true}
armWithComprehension: ({on: true, if on {n: 1}} | {on: false, if on {n: 2}}) & {on: true}

// want: {"big": true, "n": 2}
comprehensionFailsArm: ({n: int, if n > 1 {n: 0}} | {n: int, big: true}) & {n: 2}

// want: error cue/conflict at noStructFits.n
noStructFits: ({k: "a", n: int} | {k: "b", n: string}) & {k: "a", n: "s"}

// want: incomplete
selectFromUndecided: ({a: 1} | {a: 2}).a

// want: incomplete
operandUndecided: (1 | 2) + 1

// want: "c"
throughReferences: _abc & _bcd & !="b"
_abc: "a" | "b" | "c"
_bcd: "b" | "c" | "d"

// want: error cue/explicit-error at customMessage
customMessage: 3 & (1 | 2 | error("one or two"))

// want: 2
customMessageUnused: 2 & (1 | 2 | error("one or two"))

// want: [{"k": 2, "v": "b"}, {"k": 1, "v": "a"}]
inListElements: [...({k: 1, v: "a"} | {k: 2, v: "b"})] & [{k: 2}, {k: 1}]

// want: {"p": {"k": 2, "v": "b"}}
inPattern: {[string]: {k: 1, v: "a"} | {k: 2, v: "b"}, p: k: 2}

// want: 3
manyEqualChoices: (1 | 2 | 3) & (3 | 2 | 1) & (1 | 3 | 2) & (2 | 3) & (3 | 1)
