// A reference to a definition closes it at every level.

#A: {a?: int}
#B: {b?: int}
#Deep: {s: {a?: int}}

// want: {"a": 1}
hiddenFieldsAreAllowed: #A & {a: 1, _h: 2, #d: 3}

// want: {"b": 1}
dots: #Open & {b: 1}
#Open: {a?: int, ...}

// want: {"ab": 1}
pattern: #Prefixed & {ab: 1}
#Prefixed: {[=~"^a"]: int}

// want: error cue/field-not-allowed at outsidePattern.b
outsidePattern: #Named & {b: 1}
#Named: {[=~"^a"]: int}

// want: error cue/field-not-allowed at unknownField.b
unknownField: #A & {b: 1}

// want: error cue/field-not-allowed at nested.s.b
nested: #Deep & {s: b: 1}

// want: error cue/field-not-allowed at eachMustAllow.a
eachMustAllow: #A & #B & {a: 1}

// want: {}
twoWithNoField: #A & #B

// want: {}
optionalStranger: #A & {b?: 1}

// want: incomplete
requiredStranger: #A & {b!: 1}

// want: error cue/field-not-allowed at dotsOutsideDoNotOpen.b
dotsOutsideDoNotOpen: #A & {b: 1, ...}

// want: error cue/field-not-allowed at patternOutsideDoesNotOpen.b
patternOutsideDoesNotOpen: #A & {[string]: int} & {b: 1}

// want: error cue/field-not-allowed at dotsOpenOneLevel.s.b
dotsOpenOneLevel: #Shallow & {s: b: 1}
#Shallow: {s: {a?: int}, ...}

// want: {"s": {"t": 1}}
belowDotsIsOpen: #Any & {s: t: 1}
#Any: {...}

// want: {"s": {"t": 1}}
belowTopIsOpen: #Top & {s: t: 1}
#Top: {s: _}

// want: {"a": 1, "b": 2}
declaredTwice: #Twice & {a: 1, b: 2}
#Twice: {a: int}
#Twice: {b: int}

// want: {"a": 1, "b": 2}
unifiedWithin: #Both & {a: 1, b: 2}
#Both: {a: int} & {b: int}

// want: error cue/field-not-allowed at cannotBeExtendedByUnifying.#Wider.b
cannotBeExtendedByUnifying: {#Wider: #A & {b: int}}

// want: error cue/field-not-allowed at selectedPart.b
selectedPart: #Deep.s & {b: 1}

// want: error cue/field-not-allowed at throughField.b
throughField: _alias & {b: 1}
_alias: #A

// want: error cue/field-not-allowed at throughLet.v.b
throughLet: {let L = #A, v: L & {b: 1}}

// want: {"b": 1}
partOfInstance: _instance.s & {b: 1}
_instance: #Deep

// want: error cue/field-not-allowed at inListRest.1.b
inListRest: [...#A] & [{a: 1}, {b: 1}]

// want: error cue/field-not-allowed at listWithin.l.0.b
listWithin: #List & {l: [{b: 1}]}
#List: l: [...{a?: int}]

// want: error cue/field-not-allowed at inPatternValue.k.b
inPatternValue: #Map & {k: b: 1}
#Map: [string]: {a?: int}

// want: error cue/field-not-allowed at inOptionalField.s.b
inOptionalField: #Maybe & {s: b: 1}
#Maybe: s?: {a?: int}

// want: error cue/field-not-allowed at closesWhatItRefersTo.s.b
closesWhatItRefersTo: #Wrapper & {s: b: 1}
#Wrapper: s: _plain
_plain: {a?: int}

// want: [{"s": {}}, {"b": 1}]
targetStaysOpen: [#Holder & {s: {}}, _loose & {b: 1}]
#Holder: s: _loose
_loose: {a?: int}

// want: error cue/field-not-allowed at hiddenDefinition.b
hiddenDefinition: _#H & {b: 1}
_#H: {a?: int}

// want: error cue/field-not-allowed at dynamicStranger.b
dynamicStranger: #A & {("b"): 1}

// want: error cue/field-not-allowed at yieldedStranger.b
yieldedStranger: #A & {if true {b: 1}}

// want: {}
unyieldedStranger: #A & {if false {b: 1}}

// want: {"key": "a", "a": 1}
dynamicFieldWithin: #Keyed & {key: "a", a: 1}
#Keyed: {key: string, (key): int}

// want: {"on": true, "cert": "c"}
conditionHolds: #Tls & {on: true, cert: "c"}
#Tls: {on: bool, if on {cert: string}}

// want: error cue/field-not-allowed at conditionFails.cert
conditionFails: #Ssl & {on: false, cert: "c"}
#Ssl: {on: bool, if on {cert: string}}

// want: {"b": 1}
decidesArm: (#A | #B) & {b: 1}

// want: error cue/no-choice at fitsNoArm.b
fitsNoArm: (#A | #B) & {a: 1, b: 1}

// want: {"b": 1}
armsWithin: #Either & {b: 1}
#Either: {a: int} | {b: int}

// want: {"a": 1}
sameDefinitionTwice: #A & #A & {a: 1}

// want: {"a": 1, "b": 2}
iterationOpens: {for k, v in #A & {a: 1} {(k): v}} & {b: 2}

// want: error cue/field-not-allowed at withinHiddenField._h.b
withinHiddenField: #Private & {_h: b: 1}
#Private: _h: {a?: int}

// want: {"a": 1}
topClosesNothing: #Anything & {a: 1}
#Anything: _

// want: error cue/field-not-allowed at openOperandDoesNotOpen.s.b
openOperandDoesNotOpen: #Strict & {s: b: 1}
#Strict: {s: #Loose & #A}
#Loose: {...}

// want: {"s": {"a": 1}, "n": 1}
openAndClosedOperands: #Mixed & {s: a: 1}
#Mixed: {s: {...} & #A, n: *1 | int}
