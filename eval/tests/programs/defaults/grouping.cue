// Defaults are settled one disjunction at a time. So among structs, two ways to write the same value can differ in whether
// a choice is left open.

_once: *{a: 1} | {a: 1}
_twice: (*{a: 1} | {a: 1}) | (*{a: 1} | {a: 1})

// want: {"a": 1}
once: _once & ({a: _ | 1} | *{b?: 1})

// want: incomplete
twice: _twice & ({a: _ | 1} | *{b?: 1})
