// `close` closes one level.

// want: {"a": {"b": 1}}
belowIsOpen: close({a: {}}) & {a: b: 1}

// want: error cue/field-not-allowed at stranger.a
stranger: close({}) & {a: 1}

// want: {"a": 1}
optional: close({a?: int}) & {a: 1}

// want: {"ab": 1}
pattern: close({[=~"^a"]: int}) & {ab: 1}

// want: {"a": 1}
dots: close({...}) & {a: 1}

// want: {}
hidden: close({}) & {_a: 1}

// want: error cue/field-not-allowed at eachMustAllow.a
eachMustAllow: close({a?: 1}) & close({b?: 1}) & {a: 1}

// want: error cue/field-not-allowed at twice.b
twice: close(close({a?: 1})) & {b: 1}

// want: error cue/field-not-allowed at ofReference.b
ofReference: close(_s) & {b: 1}
_s: {a?: 1}

// want: [{"a": 1}, {"a": 1, "b": 1}]
leavesItsArgumentOpen: [close(_t), _t & {b: 1}]
_t: {a: 1}

// want: error cue/field-not-allowed at throughReference.b
throughReference: _closed & {b: 1}
_closed: close({a?: 1})

// want: error cue/field-not-allowed at inField.s.a
inField: {s: close({})} & {s: a: 1}

// want: {"a": 1, "b": 2}
embedded: {close({a: 1}), b: 2}

// want: error cue/field-not-allowed at embeddedThenUnified.c
embeddedThenUnified: {close({a: 1}), b: 2} & {c: 3}

// want: {"a": 1, "b": 1}
keepsReferencesLive: close({a: int, b: a}) & {a: 1}

// want: error cue/conflict at ofNumber
ofNumber: close(1)
