// A default holds until something else is given. Of several disjunctions, each must agree with it.

// want: 1
unset: *1 | int

// want: 2
given: (*1 | int) & 2

// want: 1
withUnmarked: (*1 | 2) & (1 | 2)

// want: 11
asOperand: (*1 | 2) + 10

// want: 1
inUnmarkedArm: (*1 | 2) | 3

// want: 3
outerMarkWins: (*1 | 2) | *3

// want: incomplete
contradicting: (*1 | 2) & (1 | *2)

// want: incomplete
twoMarks: *1 | *2

// want: 1
agreeing: (*1 | 2) & (*1 | 3)

// want: 1
sameMarkTwice: *1 | *1 | 2

// want: 1
markedDisjunction: *(*1 | 2) | 3

// want: incomplete
markedWithoutInner: *(1 | 2) | 3

// want: incomplete
innerMarksOfTwoArms: (*1 | 2) | (*3 | 4)

// want: incomplete
eliminated: (*1 | 2 | 3) & >1

// want: 2
eliminatedLeavesOne: (*1 | 2) & >1

// want: 3
otherTakesOver: (*1 | 2 | 3) & (2 | *3)

// want: 2
twoMarksNarrowed: (*1 | *2 | 3) & (*2 | 3)

// want: 1
typeKeepsIt: (*1 | int) & number

// want: incomplete
typeAsDefault: *int | "a"

// want: 3
failingDefault: *(1 & 2) | 3

// want: 3
bottomDefault: *_|_ | 3

// want: {"a": 1}
struct: *{a: 1} | {b: 2}

// want: {"a": 1, "c": 3}
structRefined: (*{a: 1} | {b: 2}) & {c: 3}

// want: {"a": 2}
structRuledOut: (*{a: 1} | {a: 2}) & {a: 2}

// want: [1]
list: *[1] | [...int]

// want: [2, 3]
listGiven: (*[1] | [...int]) & [2, 3]

// want: [null, {"a": 1}]
nullUntilGiven: [*null | {a: 1}, (*null | {a: 1}) & {}]

// want: [true, false]
boolean: [*true | bool, (*true | bool) & false]

// want: 1
repeatedSchema: (*1 | int) & (*1 | int) & (*1 | int) & (*1 | int)

// want: incomplete
differentSchemas: (*1 | int) & (*2 | int)
