// Both sides of `==` and `!=` must be concrete throughout, even if their kinds or sizes already differ.

// want: incomplete
openField: {a: int} != null

// want: incomplete
openElement: null == [int]

// want: incomplete
otherFields: {a: int} == {b: 1}

// want: incomplete
missingField: {a!: int} != null

// want: error cue/conflict at failedElement
failedElement: [1 & 2, 3] == [4]

// want: true
onlyDataCounts: {_a: int, #b: int, c?: int, d: *1 | int} != null

// want: {"copy": "a", "peer": {"name": "a"}}
givenLater: _link & {peer: name: "a"}
_link: {peer: null | {name: string}, if peer != null {copy: peer.name}}
