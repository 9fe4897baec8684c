// A reference to a required field that is missing is incomplete, but it brings the field's constraints.

// want: incomplete
missing: {_a: n!: 1, x: _a.n}

// want: {}
fitting: #A: {n!: int, positive: n & >0}

// want: error cue/conflict at conflicting.#A.text
conflicting: #A: {n!: int, text: n & string}

// want: error cue/conflict at embedded.#A.labels
embedded: #A: {n!: string, labels: {a: "b", n}}

// want: {"n": 1, "positive": 1}
given: {n!: int, positive: n & >0} & {n: 1}

// want: {"n": 1, "copy": 1}
givenLate: {n!: int, copy: n, if true {n: 1}}

// want: {"x": 2}
defaultIsDropped: {_a: n!: 1, x: *_a.n | 2}

// An operator takes nothing from the field.

// want: {}
operand: #A: {n!: 1, text: n + "a"}
