// A list is closed unless it ends in `...`, which says what further elements must be.

// want: [1, 2]
rest: [...int] & [1, 2]

// want: [1]
openIsExported: [1, ...]

// want: []
onlyRest: [...int]

// want: [{"a": 0}, {"a": 1}]
defaultsInRest: [...{a: *0 | int}] & [{}, {a: 1}]

// want: error cue/conflict at lengthsDiffer
lengthsDiffer: [1] & [1, 2]

// want: error cue/conflict at restBroken.0
restBroken: [...int] & ["s"]

// want: [1, 2]
elementwise: [1, _] & [_, 2]

// want: ["a", 2]
restSkipsItsOwnElements: ["a", ...int] & [_, 2]

// want: error cue/conflict at tooShortForOpen
tooShortForOpen: [1, 2, ...] & [1]

// want: [1, 2]
twoOpen: [1, ...] & [_, 2, ...]

// want: error cue/constraint at twoRests.0
twoRests: [...>0] & [...<5] & [7]

// want: []
restsMayConflict: [...int] & [...string]

// want: error cue/conflict at restAfterElements.0
restAfterElements: [1, 2] & [...string]

// want: error cue/conflict at emptyIsClosed
emptyIsClosed: [] & [1]

// want: error cue/conflict at nested.2.1
nested: [...[...int]] & [[1], [], [2, "s"]]

// want: 2
lengthOfOpen: len([1, 2, ...])

// want: error cue/conflict at comprehensionCloses
comprehensionCloses: [for v in [1] {v}] & [1, 2]

// want: [1, 2]
comprehensionWithRest: [for v in [1] {v}, ...] & [1, 2]

// want: [1, 2]
elementRefersToElement: [1, elementRefersToElement[0] + 1]

// want: incomplete
typeInElement: [int]
