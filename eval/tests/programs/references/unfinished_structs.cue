// A conjunct that cannot be worked out might have changed any field of its struct. Once the struct has been checked,
// which goes by the order of the fields, a selector on it is incomplete too.

_sizes: large: cores: 8
_earlier: {cores: *1 | int} & _sizes.lrage
#Closed: a: 1

// want: incomplete
checkedAlready: _earlier.cores

// want: incomplete
byIndex: _earlier["cores"]

// want: incomplete
inline: ({cores: *1 | int} & _sizes.lrage).cores

// want: 1
notCheckedYet: _later.cores
_later: {cores: *1 | int} & _sizes.lrage

// want: error cue/invalid-operand at missingFromClosed
missingFromClosed: #Closed.b

// want: {}
missingFromLaterClosed: #Pair: {first: second.b, second: a: 1}

// want: error cue/invalid-operand at ownScalar.#T
ownScalar: #T: #T.x & "text"

// `cue` has not yet closed the top of an expression, though no field can ever be added to it.
// want: error cue/invalid-operand at missingFromExpression
// cue gives: incomplete
missingFromExpression: (#Closed & {}).b

// want: error cue/invalid-operand at missingFromLet.#b
missingFromLet: {let closed = #Closed & {}, #b: closed.b}

// want: error cue/invalid-operand at missingFunction.#result
missingFunction: {helpers: {}, #result: helpers.Join(1)}
