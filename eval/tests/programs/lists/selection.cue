// Selectors, indexes and slices pick parts. What is missing from an open value is only incomplete.

// want: [1, 2, 3]
fields: [{a: 1}.a, {"a-b": 2}."a-b", {a: 3}["a"]]

// want: 2
element: [1, 2, 3][1]

// want: [[2, 3], [1]]
slices: [[1, 2, 3][1:], [1, 2, 3][:1]]

// want: []
emptySlice: [1, 2][1:1]

// want: "Yg=="
sliceOfBytes: 'abc'[1:2]

// want: error cue/invalid-operand at slicePastEnd
slicePastEnd: [1][0:2]

// want: error cue/invalid-operand at sliceBackwards
sliceBackwards: [1, 2][2:1]

// want: error cue/invalid-operand at pastClosedList
pastClosedList: [1][1]

// want: incomplete
pastOpenList: [1, ...][1]

// want: error cue/invalid-operand at negativeIndex
negativeIndex: [1][-1]

// want: error cue/invalid-operand at floatIndex
floatIndex: [1][0.0]

// want: error cue/invalid-operand at stringIndexOfList
stringIndexOfList: [1]["a"]

// want: error cue/invalid-operand at numberIndexOfStruct
numberIndexOfStruct: {a: 1}[0]

// want: incomplete
unknownIndex: {_i: int, v: [1][_i]}

// want: incomplete
missingFromOpenStruct: {a: 1}.b

// want: error cue/invalid-operand at fromScalar.v
fromScalar: {_n: 1, v: _n.a}

// want: error cue/invalid-operand at fromNull.v
fromNull: {_n: null, v: _n.a}

// want: incomplete
fromTop: {_n: _, v: _n.a}

// want: incomplete
onlyMatchedByPattern: {[string]: 1}.a

// want: error cue/invalid-operand at indexOfString
indexOfString: "abc"[0]

// want: "b"
firstThatHolds: [if false {"a"}, if true {"b"}, "c"][0]
