// A hidden field belongs to its package, so those of two packages do not unify.

// want whole: {"s": {"ours": 2, "theirs": 1}}

package p

import "example.test/m/lib"

s: lib.s & {_n: 2, ours: _n}
