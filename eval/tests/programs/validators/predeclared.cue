// `and`, `or`, `matchN` and `matchIf` combine values, and `error` fails with a message.

// want: 2
all: and([int, >1, 2])

// want: 2
any: or([1, 2]) & 2

// want: 1
allOfNone: and([]) & 1

// want: incomplete
anyOfNone: or([])

// want: 1
anyKeepsDefaults: or([*1 | 2, 3])

// want: error cue/no-choice at anyOfComprehension
anyOfComprehension: or([for k, _ in {a: 1, b: 2} {k}]) & "c"

// want: {"a": 1, "b": 2}
allOfStructs: and([{a: 1}, {b: 2}])

// want: 1
exactlyOne: matchN(1, [int, string]) & 1

// want: error cue/constraint at oneTooMany
oneTooMany: matchN(1, [int, >0]) & 1

// want: 1
atLeastOne: matchN(>=1, [int, >0]) & 1

// want: 1
none: matchN(0, [string]) & 1

// want: error cue/constraint at noneBroken
noneBroken: matchN(0, [int]) & 1

// want: {"a": 1}
addsNoField: matchN(1, [{a: 1, b?: 2}]) & {a: 1}

// want: {"a": 1}
requiredFields: matchN(1, [{a!: _}, {b!: _}]) & {a: 1}

// want: error cue/constraint at bothRequiredFields
bothRequiredFields: matchN(1, [{a!: _}, {b!: _}]) & {a: 1, b: 2}

// want: {"b": 1}
closedSchemas: matchN(1, [close({a?: int}), close({b?: int})]) & {b: 1}

// want: {"a": 1}
definitions: matchN(1, [#A, #B]) & {a: 1}
#A: {a?: int}
#B: {b?: int}

// want: 7
nested: matchN(1, [matchN(0, [int]), >5]) & 7

// want: ["a"]
lists: matchN(1, [[...int], [...string]]) & ["a"]

// want: {"a": 1}
embeddedInDefinition: #One & {a: 1}
#One: {matchN(1, [{a!: _}, {b!: _}]), a?: int, b?: int}

// want: incomplete
aloneIsNotConcrete: matchN(1, [1])

// want: -20
elseBranch: matchIf(>0, <10, _) & -20

// want: error cue/constraint at thenBranchBroken
thenBranchBroken: matchIf(>0, <10, _) & 20

// want: error cue/constraint at elseBranchBroken
elseBranchBroken: matchIf(>0, _, > -5) & -20

// want: {"kind": "a", "n": 1}
onStructs: matchIf({kind!: "a"}, {n!: int}, _) & {kind: "a", n: 1}

// want: error cue/constraint at onStructsBroken
onStructsBroken: matchIf({kind!: "a"}, {n?: int}, _) & {kind: "a", n: "s"}

// want: error cue/explicit-error at explicit
explicit: error("no")

// want: {}
explicitUnyielded: {if false {a: error("no")}}
