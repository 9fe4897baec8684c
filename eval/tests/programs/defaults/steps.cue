// Defaults are settled after each disjunction, from left to right. A mark counts only if its arm survives that step.

_other: *3 | int
_empty: {}

// want: 2
innerMarkIsSettledApart: (*2 | int) & (*_other | 2)

// want: 3
earlierDefaultFails: (*1 | 2 | 3) & (1 | 2 | 3) & (2 | *3)

// Both marks have survived the second step, and so have cancelled each other before the 1 fails.
// want: incomplete
cancelledBeforeTheFailure: (*1 | 2 | 3) & (*2 | 3 | 1) & (2 | 3)

// want: 1
innerMarkSpeaksAgainstOuterArm: (*1 | 2) | 3

// want: incomplete
markOfDecidedArmIsLost: ((*1 | 2) & 1) | 3

// want: 1
targetInTwoArms: (_ | _pair) & (_pair | _pair)
_pair: *1 | 2

// want: 3
incompleteDefaultGivesWay: (*_empty.n | int) & (*_other | int)

// The first default conflicts only in a field. `cue` finds that too late, when the default has cancelled the others.
// want: {"a": 2, "b": 1, "c": 1}
// cue gives: incomplete
doomedStructGivesWay: {a: 1 + 1} & (*{a: string} | {a: int}) & (*{b: 1} | {b: 2}) & (*{c: 1} | {c: 2})

// want: incomplete
defaultNeedsItself: *(defaultNeedsItself + 1) | 2

// want: {"a": 2, "b": 1}
defaultsNeedEachOther: {a: *(b + 1) | int, b: *(a - 1) | int, b: 1}
