// `cue fmt` writes each of these so that it does not parse, or fails on it.
import ("list", "math")

a: < -1
b: c.
d(1)
e: 1
