// A guard that is an error spoils its struct, even in a `let` of which only some fields are used.

let Cell = {count: 1, sum: count + true, state: int | *0, if sum == 3 {state: 1}}

// want: error cue/invalid-operand at twice.0
twice: [Cell.state, Cell.state]
