// A function of the standard library fails for an error anywhere in a list that it is given.

import "list"

// want: error cue/conflict at afterTheMatch
afterTheMatch: list.Contains([3, 1 & 2], 3)

// want: error cue/conflict at inDroppedElement
inDroppedElement: list.Take([3, {_a: 1 & 2}], 1)

// want: error cue/conflict at onlyCounted
onlyCounted: len(list.Concat([[1 & 2], [3]]))

// want: [3]
incompleteIsNoError: list.Take([3, int, {a?: 1 & 2}], 1)

// want: [2, 3]
predeclaredDoNotLook: [len([1 & 2, 3]), or([1 & 2, 3])]
