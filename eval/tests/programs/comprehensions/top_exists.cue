// A value that a struct or a list could satisfy is not `_|_`, concrete or not. A scalar must be concrete.

// want: true
top: _a != _|_
_a: _

// want: true
notNull: _b != _|_
_b: !=null

// want: true
validatorOfAnyValue: _c != _|_
_c: matchN(1, [{}])

// want: false
type: _d != _|_
_d: string

// want: false
bound: _e != _|_
_e: !=1

// want: {"secure": true}
memberOfASet: {
	_features: {for name in ["tls"] {(name): _}}
	if _features.tls != _|_ {secure: true}
	if _features.cache != _|_ {cached: true}
}
