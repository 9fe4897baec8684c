// What is computed from a default follows the field when that is given.

// want: {"n": 1, "scale": 2, "out": 2, "in": {"copy": 2}}
throughTemplate: _t & {n: 1}
_t: {n: int, scale: *2 | int, out: n * scale, in: {copy: out}}

// want: {"n": 1, "m": 2}
sharedTemplate: _shared
_shared: {n: *1 | int, m: n + 1}

// want: {"on": true, "port": 443}
yieldedField: _y & {}
_y: {on: *true | bool, if on {port: 443}, if !on {port: 80}}

// want: {"on": true, "port": 443}
yieldedEmbedding: _e & {}
_e: {on: *true | bool, if on {_extra}}
_extra: {port: 443}

// want: {"on": true, "s": {"port": 443}}
yieldedBelow: {on: *true | bool, s: port: int, if on {s: port: 443}}

// want: {"key": "b", "b": 1}
dynamicLabel: _d & {}
_d: {key: *"b" | string, (key): 1}

// want: {"b": 1, "names": ["b"]}
loopOverDefault: _l & {}
_l: {names: *["b"] | [...], for n in names {"\(n)": 1}}

// want: {"b": 1}
absence: _a & {}
_a: {a?: int, if a == _|_ {b: 1}}

// want: {"s": {}, "size": 0, "keys": []}
sizeOfOpenStruct: {s: {}, size: len(s), keys: [for k, _ in s {k}]}

// want: {"on": false, "n": 1}
hiddenFieldSetByCondition: {on: *false | bool, n: _n + 0}
_n: *1 | int
if hiddenFieldSetByCondition.on {_n: 2}

// want: {"s": {"n": 1}, "m": 1}
fieldOfDefaultArm: {s: *{n: 1} | {n: 2}, m: s.n}

// want: {"n": 1, "s": {"v": 2, "w": "two"}}
armRuledOutByDefault: _r & {}
_r: {n: *1 | int, s: ({v: n + 0, w: "same"} | {v: 2, w: "two"}) & {v: 2}}

// want: {"a": 1, "b": 1}
checkAgainstSibling: {a: 1 & b, b: *1 | int}

// want: {"on": false, "copy": false}
defaultFollowsSibling: #Flags
#Flags: {on: bool | *false, copy: *on | bool}
