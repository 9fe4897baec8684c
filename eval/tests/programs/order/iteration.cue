// `for` meets fields in the order of their first mention, which need not be that of export. A label that a
// comprehension writes is mentioned where the comprehension stands, whether or not that yields.

// want: ["z", "a"]
oneStruct: [for k, _ in {z: 1, a: 1} {k}]

// want: ["z", "y", "x", "w"]
operands: [for k, _ in {z: 1, y: 1} & {x: 1, w: 1} {k}]

// want: {"keys": ["z", "a"]}
declarations: {_s: z: 1, _s: a: 1, keys: [for k, _ in _s {k}]}

// want: {"keys": ["a", "z"]}
referenceAndLiteral: {_s: {z: 1}, keys: [for k, _ in _s & {a: 1} {k}]}

// want: {"keys": ["z", "a"]}
literalAndReference: {_s: {a: 1}, keys: [for k, _ in {z: 1} & _s {k}]}

// want: {"keys": ["z", "a"]}
twoReferences: {_s: {z: 1}, _t: {a: 1}, keys: [for k, _ in _s & _t {k}]}

// want: ["z", "a"]
optionalMention: [for k, _ in {z?: 1} & {a: 1, z: 1} {k}]

// want: {"keys": ["a", "z"]}
schemaByReference: {#S: {z?: 1, a?: 1}, keys: [for k, _ in #S & {a: 1, z: 1} {k}]}

// want: {"keys": ["z", "a", "m"]}
embeddedReference: {_m: {m: 1}, keys: [for k, _ in {z: 1, _m, a: 1} {k}]}

// want: ["a", "z"]
dynamicField: [for k, _ in {("z"): 1, a: 1} {k}]

// want: ["z", "m", "a"]
yieldedField: [for k, _ in {z: 1, if true {m: 1}, a: 1} {k}]

// want: ["a", "z", "y"]
yieldedDynamicFields: [for k, _ in {for n in ["z", "y"] {(n): 1}, a: 1} {k}]

// want: {"keys": ["z", "y"]}
writtenFromAbove: {_a: {y: 1}, if true {_a: z: 1}, keys: [for k, _ in _a {k}]}

// want: {"keys": ["z", "y"]}
unyieldedFromFarAbove: {_a: b: {y: 1, z: 1}, if false {_a: b: z: 1}, keys: [for k, _ in _a.b {k}]}

// want: ["w", "z", "y"]
unyieldedWithin: [for k, _ in {w: 1, if false {z: 1}, y: 1, z: 1} {k}]

// want: ["y", "z"]
unyieldedAfterMention: [for k, _ in {y: 1, z: 1, if false {z: 1, y: 1}} {k}]

// want: ["z", "y"]
nestedComprehension: [for k, _ in {if false {if true {z: 1}}, y: 1, z: 1} {k}]

// want: {"keys": ["a", "z"]}
patternValue: {_s: {[string]: {z: 1}, t: {a: 1}}, keys: [for k, _ in _s.t {k}]}

// want: ["a", "z"]
defaultArm: [for k, _ in (*{z: 1} | null) & {a: 1} {k}]
