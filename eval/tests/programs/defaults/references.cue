// A reference brings the whole disjunction. An operator, a selector, a clause or a call takes its default.

// want: {"a": 1, "b": 2}
stillOpen: {a: *1 | int, b: a & 2}

// want: {"a": 1, "b": 1}
copied: {a: *1 | int, b: a}

// want: error cue/conflict at operandIsFixed.b
operandIsFixed: {a: *1 | int, b: (a + 0) & 2}

// want: {"a": 1, "b": 1}
defaultFromSibling: {a: 1, b: *a | int}

// want: {"a": 1, "b": 1, "c": 1}
chain: {a: *1 | int, b: *a | int, c: *b | int}

// want: {"a": 1, "b": 5, "c": 5}
chainOverridden: {a: *1 | int, b: *a | int, c: *b | int} & {b: 5}

// want: {"n": 4, "m": 8}
computed: {n: *2 | int, m: *(n * 2) | int} & {n: 4}

// want: {"host": "x", "url": "http://x"}
interpolated: {host: *"h" | string, url: *"http://\(host)" | string} & {host: "x"}

// want: {"a": 2}
defaultOfMissingField: {_s: {}, a: *_s.x | 2}

// want: {"a": 2}
defaultOfOptionalField: {o?: int, a: *o | 2}

// want: {"o": 1, "a": 1}
defaultOfGivenOptionalField: {o?: int, a: *o | 2} & {o: 1}

// want: incomplete
defaultOfType: {_t: int, a: *_t | 2}

// want: {"a": 2}
defaultOutOfRange: {_l: [1], a: *_l[3] | 2}

// want: 1
selector: (*{a: 1} | {a: 2}).a

// want: 20
index: [10, 20][*1 | 0]

// want: {"on": false}
condition: {on: *false | bool, if on {a: 1}}

// want: [1, 2]
source: [for v in *[1, 2] | [3] {v}]

// want: {"a": 1}
label: {(*"a" | "b"): 1}

// want: 3
argument: len(*"abc" | string)

// want: 3
limit: >(*1 | 5) & 3

// want: 1
armHasDefaultsOfItsTarget: _y & (_ | _c)
_c: *1 | 2
_y: _c | _c

// want: 1
unmarkedReference: _d | 3
_d: *1 | 2

// want: 1
markedReference: *_e | 3
_e: *1 | 2

// want: 3
referenceBesideMark: _f | *3
_f: *1 | 2

// want: {"host": "h", "port": 80}
fromDefinition: #Server & {host: "h"}
#Server: {host: string, port: *80 | int}

// want: {"a": 0, "b": 1}
fromPattern: {[string]: *0 | int, a: _, b: 1}

// want: {"a": 1}
fromOptionalField: {a?: *1 | int} & {a: _}

// want: [0, 1]
fromListRest: [...*0 | int] & [_, 1]
