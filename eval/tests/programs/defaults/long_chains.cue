// Far along a chain, a reference takes its target's alternatives in place of its conjuncts. The values are the same.

_n0: *1 | int
_n1: *_n0 | int
_n2: *_n1 | int
_n3: *_n2 | int
_n4: *_n3 | int
_n5: *_n4 | int
_n6: *_n5 | int
_n7: *_n6 | int
_n8: *_n7 | int
_n9: *_n8 | int
_n10: *_n9 | int
_n11: *_n10 | int
_n12: *_n11 | int
_n13: *_n12 | int
_n14: *_n13 | int
_n15: *_n14 | int
_n16: *_n15 | int
_n17: *_n16 | int
_n18: *_n17 | int
_n19: *_n18 | int
_n20: *_n19 | int

_s0: *{a: int, b: a} | null
_s1: *_s0 | null
_s2: *_s1 | null
_s3: *_s2 | null
_s4: *_s3 | null
_s5: *_s4 | null
_s6: *_s5 | null
_s7: *_s6 | null
_s8: *_s7 | null
_s9: *_s8 | null
_s10: *_s9 | null
_s11: *_s10 | null
_s12: *_s11 | null
_s13: *_s12 | null
_s14: *_s13 | null
_s15: *_s14 | null
_s16: *_s15 | null
_s17: *_s16 | null
_s18: *_s17 | null
_s19: *_s18 | null
_s20: *_s19 | null

// want: 1
atTheEnd: _n20

// want: 7
overridden: _n20 & 7

// want: 1
narrowed: _n20 & >0 & <9

// want: 5
defaultFails: _n20 & (*5 | 6) & >1

// want: 1
inAnArm: *_n20 | string

// The reference within the struct must still lead to the new place.
// want: {"a": 4, "b": 4}
structRefined: _s20 & {a: 4}

// want: null
structRuledOut: _s20 & (null | int)
