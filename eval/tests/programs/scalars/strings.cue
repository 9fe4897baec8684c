// Strings and bytes join, repeat and interpolate.

// want: "abcc"
joinAndRepeat: "ab" + "c" * 2

// want: "2 true s"
interpolation: "\(1 + 1) \(true) \("s")"

// want: "a\\n1"
raw: #"a\n\#(1)"#

// want: "aGk="
bytesAreBase64: 'hi'

// want: [2, 2, 3, 1]
lengths: [len("é"), len('ab'), len([1, 2, 3]), len({a: 1, b?: 2, _c: 3})]

// want: error cue/invalid-operand at listInText
listInText: "\([1])"

// want: error cue/invalid-operand at nullInText
nullInText: "\(null)"

// want: incomplete
typeInText: "\(_n)"
_n: int

// want: "1"
defaultInText: "\(*1 | 2)"

// want: "a"
bytesInText: "\('a')"

// want: "YTE="
textInBytes: '\("a")\(1)'

// want: error cue/invalid-operand at stringPlusBytes
stringPlusBytes: "a" + 'b'

// want: error cue/invalid-operand at negativeRepeat
negativeRepeat: "a" * -1

// want: "\té😀\\/"
escapes: "\t\u00e9\U0001F600\\\/"

// want: "a\n  b1"
multiline: """
	a
	  b\(1)
	"""
