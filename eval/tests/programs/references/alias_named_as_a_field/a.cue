// An alias may have the name of a top-level field of another file.

// want whole: {"a": {"k": 2, "m": 2}, "n": 1}

package p

a: {let n = k, k: *2 | int, m: n}
