// A guard that is an error spoils its struct, even in a `let` of which only some fields are used.

let Cell = {count: 1, sum: count + true, state: int | *0, if sum == 3 {state: 1}}

// `cue` names the `let`, and Tercet the field that uses it.

// want: error cue/invalid-operand at twice.0
// cue gives: error cue/invalid-operand at Cell.sum
twice: [Cell.state, Cell.state]
