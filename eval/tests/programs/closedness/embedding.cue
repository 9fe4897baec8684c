// A struct may add fields to a closed struct that it embeds, and is then closed itself.

#A: {a: 1}
#B: {b: 2}
#Deep: {s: {a: 1}}

// want: {"a": 1, "b": 2}
extends: {#A, b: 2}

// want: {"a": 1, "b": 2}
twoDefinitions: {#A, #B}

// want: 6
scalar: {_n: 2, _n * 3}

// want: error cue/field-not-allowed at embedderIsClosed.c
embedderIsClosed: {#A, b: 2} & {c: 3}

// want: error cue/conflict at scalarBesideField
scalarBesideField: {a: 1, 2}

// want: error cue/field-not-allowed at onlyEmbedding.c
onlyEmbedding: {#A} & {c: 3}

// want: {"a": 1, "c": 3}
embedderWithDots: {#A, ...} & {c: 3}

// want: {"a": 1, "c": 3}
embedderWithPattern: {#A, [=~"^c"]: int} & {c: 3}

// want: {"a": 1, "c": 3}
embedderWithOptional: {#A, c?: int} & {c: 3}

// want: {"a": 1, "b": 2, "c": 3}
openStructLeavesOpen: {{a: 1}, b: 2} & {c: 3}

// want: {"a": 1, "b": 2, "c": 3}
nestedEmbedders: {{#A, b: 2}, c: 3}

// want: {"s": {"a": 1, "b": 2}}
extendsBelow: {#Deep, s: b: 2}

// want: error cue/field-not-allowed at closedBelow.s.b
closedBelow: {#Deep} & {s: b: 2}

// want: error cue/field-not-allowed at ownFieldOfEmbedder.t.y
ownFieldOfEmbedder: {#A, t: {x: 1}} & {t: y: 2}

// want: {"a": 1, "c": 3}
inDefinition: #Wider & {c: 3}
#Wider: {#A, c: int}

// want: error cue/field-not-allowed at inDefinitionStillClosed.d
inDefinitionStillClosed: #Broader & {d: 3}
#Broader: {#A, c?: int}

// want: error cue/field-not-allowed at embeddedUnification.c
embeddedUnification: {#A & {c: 3}}

// want: {"a": 1, "c": 3}
embeddedUnificationExtended: {#A & {a: 1}, c: 3}

// want: {"a": 1, "c": 3}
embeddedOpenDefinition: {#Open, #A} & {c: 3}
#Open: {...}

// want: {"b": 2, "c": 3}
embeddedArms: {#A | #B, c: 3} & {b: 2}

// want: {"a": 1, "c": 3}
yielded: {if true {#A}, c: 3}

// want: error cue/field-not-allowed at yieldedCloses.c
yieldedCloses: {if true {#A}} & {c: 3}

// want: error cue/field-not-allowed at siblingDeclarationIsOutside.c
siblingDeclarationIsOutside: {#A}
siblingDeclarationIsOutside: {c: 3}

// want: {"a": 1, "c": 3}
throughField: {_a, c: 3}
_a: #A

// want: [1, 2]
list: {[1, 2]}

// want: 1
twoScalars: {int, 1}

// want: incomplete
top: {_}

// want: {"n": 2, "twice": 4}
embeddedSeesOuterFields: {_tpl, n: 2}
_tpl: {n: int, twice: 2 * n}
