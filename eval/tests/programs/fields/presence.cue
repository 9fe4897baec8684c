// An optional field only constrains. A required field must be given.

// want: {}
optional: {a?: int}

// want: {}
optionalsMayConflict: {a?: 1} & {a?: 2}

// want: {"a": 1}
requiredGiven: {a!: int} & {a: 1}

// want: error cue/conflict at optionalBroken.a
optionalBroken: {a?: int} & {a: "s"}

// want: incomplete
requiredMissing: {a!: 1}

// want: incomplete
referenceToOptional: {a?: 1, b: a}

// want: {"a": 1, "b": 1}
referenceToGivenOptional: {a?: int, b: a} & {a: 1}

// want: incomplete
referenceToRequired: {a!: 1, b: a}

// want: incomplete
requiredOverOptional: {a?: 1} & {a!: 1}

// want: {"a": 1}
regularOverBoth: {a?: int} & {a!: >0} & {a: 1}

// want: error cue/constraint at requiredBroken.a
requiredBroken: {a!: >1} & {a: 1}

// want: {"a": 1}
requiredGivenByType: {a!: 1} & {a: int}

// want: error cue/explicit-error at forbidden.a
forbidden: {a?: _|_} & {a: 1}

// want: {"b": 1}
forbiddenAbsent: {a?: _|_, b: 1}

// want: {}
optionalStructIsNotMade: {a?: {b: 1}}

// want: {"a": {"b": 1}}
optionalStructGiven: {a?: {b: 1}} & {a: {}}

// want: {}
requiredWithinOptional: {a?: {b!: int}}

// want: incomplete
requiredWithinGivenOptional: {a?: {b!: int}} & {a: {}}

// want: {}
requiredInHiddenField: {_h: {a!: int}}

// want: {}
requiredInDefinition: {#d: {a!: int}}

// want: {"a": 1}
requiredGivenByComprehension: {a!: int, if true {a: 1}}

// want: {"a": 1}
requiredGivenByDynamicField: {a!: int, ("a"): 1}

// want: incomplete
patternGivesNoField: {a!: int, [string]: 1}

// want: {"b": 1}
dynamicOptional: {("a")?: int, ("b")?: int, b: 1}

// want: incomplete
dynamicRequired: {("a")!: int}

// want: incomplete
conflictInRequiredOfData: {a!: 1 & 2}

// want: incomplete
requiredDoesNotDecideArm: ({a!: int} | {b!: int}) & {a: 1}

// want: {"a": 1}
requiredInClosedArms: (close({a!: int}) | close({b!: int})) & {a: 1}

// want: error cue/constraint at optionalDeclaredTwice.a
optionalDeclaredTwice: {a?: >0, a?: <5} & {a: 7}

// want: error cue/conflict at optionalAfterField.a
optionalAfterField: {a: 1} & {a?: string}

// want: error cue/constraint at manySchemas.a
manySchemas: {a?: >0} & {b?: 1} & {c?: 1} & {d?: 1} & {e?: 1} & {f?: 1} & {g?: 1} & {h?: 1} & {i?: 1} &
	{j?: 1} & {k?: 1} & {l?: 1} & {m?: 1} & {n?: 1} & {o?: 1} & {p?: 1} & {q?: 1} & {a?: <5} & {a: 7}

// want: error cue/conflict at conflictInRequiredOfDefinition.#d.a
conflictInRequiredOfDefinition: {#d: {a!: 1 & 2}}

// want: error cue/conflict at conflictInRequiredOfHiddenField._h.a.b
conflictInRequiredOfHiddenField: {_h: {a!: b: 1 & 2}}
