// A top-level field is in scope in each file of its package, and a `let` only in its own file.

// want whole: {"a": 11, "b": 13}

package p

let n = 1
a: n + _shared
