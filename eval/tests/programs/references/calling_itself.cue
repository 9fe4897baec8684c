// A field cannot be the function that gives its own value.

// want: error cue/invalid-operand at spec
spec: spec({a: 1})
