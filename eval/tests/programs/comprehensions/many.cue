// A field is found among comprehensions that are many enough to be indexed.

_chain: {
	f0: int, if f1 > 0 {f0: f1 + 1}
	f1: int, if f2 > 0 {f1: f2 + 1}
	f2: int, if f3 > 0 {f2: f3 + 1}
	f3: int, if f4 > 0 {f3: f4 + 1}
	f4: int, if f5 > 0 {f4: f5 + 1}
	f5: int, if f6 > 0 {f5: f6 + 1}
	f6: int, if f7 > 0 {f6: f7 + 1}
	f7: int, if f8 > 0 {f7: f8 + 1}
	f8: int, if f9 > 0 {f8: f9 + 1}
	f9: int, if f10 > 0 {f9: f10 + 1}
	f10: int, if f11 > 0 {f10: f11 + 1}
	f11: int, if f12 > 0 {f11: f12 + 1}
	f12: int, if f13 > 0 {f12: f13 + 1}
	f13: int, if f14 > 0 {f13: f14 + 1}
	f14: int, if f15 > 0 {f14: f15 + 1}
	f15: int, if f16 > 0 {f15: f16 + 1}
	f16: int, if f17 > 0 {f16: f17 + 1}
	f17: int, if f18 > 0 {f17: f18 + 1}
	f18: int, if f19 > 0 {f18: f19 + 1}
	f19: int, if f20 > 0 {f19: f20 + 1}
	f20: int
}

// want: 21
direct: (_chain & {if true {f20: 1}}).f0

// want: 22
inOperands: (_chain & {if true {{f20: >0} & {f20: 2}}}).f0

// want: 23
nested: (_chain & {if true {if true {f20: 3}}}).f0

// want: incomplete
neverGiven: (_chain & {if false {f20: 1}}).f0
