// Under `explicitopen`, embedding is unification, and `...` after a value opens it.

@experiment(explicitopen)

#A: {a: 1}
#B: {b: 2}
#Deep: {s: {a: 1}}

// want: {"a": 1, "b": 2}
opened: #A... & {b: 2}

// want: error cue/field-not-allowed at embeddingDoesNotExtend.b
embeddingDoesNotExtend: {#A, b: 2}

// want: {"a": 1, "b": 2}
openedEmbedding: {#A..., b: 2}

// want: {"a": 1, "b": 2, "c": 3}
staysOpen: {#A..., b: 2} & {c: 3}

// want: {"a": 1, "b": 2}
twoOpened: {#A..., #B...}

// want: error cue/field-not-allowed at oneOfTwoOpened.a
oneOfTwoOpened: {#A..., #B}

// want: {"s": {"a": 1, "b": 2}}
opensEveryLevel: #Deep... & {s: b: 2}

// want: error cue/field-not-allowed at definitionClosesAgain.c
definitionClosesAgain: #Wider & {c: 3}
#Wider: {#A..., b: 2}

// want: {"a": 1, "b": 2}
definitionAllowsBoth: #Broader & {a: 1, b: 2}
#Broader: {#A..., b: int}

// want: {"a": 1, "b": 2}
opensClose: close({a: 1})... & {b: 2}

// want: error cue/conflict at keepsConstraints.a
keepsConstraints: #A... & {a: 2}

// want: error cue/field-not-allowed at operandsCloseEachOther.a
operandsCloseEachOther: (#A & #B)...

// want: {"a": 1, "b": 2}
openedArms: (#A | null)... & {b: 2}

// want: {"a": 1, "b": 2}
throughField: _open & {b: 2}
_open: #A...

// want: 1
scalar: (1)...

// want: error cue/field-not-allowed at closeAll.s.b
closeAll: __closeAll({s: {a: 1}}) & {s: b: 2}

// want: error cue/field-not-allowed at reclosed.c
reclosed: __reclose({#A..., b: 2}) & {c: 3}

// want: {"a": 1, "b": 2, "c": 3}
reclosedOpenStruct: __reclose({{a: 1}..., b: 2}) & {c: 3}
