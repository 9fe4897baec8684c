// `close` needs a value that is a struct by itself. Closing a closed struct opens nothing.

// want: error cue/field-not-allowed at twice.b
twice: close(close({a: 1})) & {b: 1}

// want: {"a": 1, "b": 1}
extended: close({close({a: 1}), b: 1}) & {b: 1}

// want: {"a": 1}
ofADefault: close(*{a: 1} | {b: 1}) & {a: 1}

// want: incomplete
ofAChoice: close({a: 1} | {b: 1}) & {a: 1}

// More information could make the argument a struct, but `cue` does not wait for that.
// want: incomplete
// cue gives: error cue/invalid-operand at ofTop
ofTop: close(_) & {a: 1}

// want: incomplete
ofAnUnfinishedStruct: close({n: int, if n > 0 {positive: true}}) & {n: 1}

// `cue` forgets here that a definition closes at every depth.
// want: error cue/field-not-allowed at ofADefinition.inner.b
// cue gives: {"inner": {"b": 1}}
ofADefinition: close(#Outer) & {inner: b: 1}
#Outer: inner: {}

// A schema's field is not judged while its value cannot be worked out.
// want: 1
unfinishedInASchema: 1
#Named: {id: string, own: #Nothing & {name: "\(id)-x"}}
#Nothing: {}
