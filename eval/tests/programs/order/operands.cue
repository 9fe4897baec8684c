// `&` puts neither operand first. The order of each is kept, and ties go by name.

// want: {"x": 1, "w": 1, "z": 1, "y": 1}
disjoint: {z: 1, y: 1} & {x: 1, w: 1}

// want: {"x": 1, "w": 1, "z": 1, "y": 1}
swapped: {x: 1, w: 1} & {z: 1, y: 1}

// want: {"a": 1, "b": 1, "c": 1}
singleFields: {c: 1} & {a: 1} & {b: 1}

// want: {"a": 1, "b": 1, "c": 1, "d": 1, "e": 1}
merged: {a: 1, d: 1} & {b: 1, c: 1, e: 1}

// want: {"m": 1, "a": 1, "z": 1}
sharedFirst: {m: 1, z: 1} & {m: 1, a: 1}

// want: {"y": 1, "z": 1, "m": 1}
sharedLast: {z: 1, m: 1} & {y: 1, m: 1}

// want: {"z": 1, "y": 1, "x": 1}
chained: {z: 1, y: 1} & {y: 1, x: 1}

// want: {"z": 1, "y": 1, "x": 1}
chainedBackwards: {y: 1, x: 1} & {z: 1, y: 1}

// want: {"a": 1, "z": 1}
contradicting: {z: 1, a: 1} & {a: 1, z: 1}

// want: {"z": 1, "x": 1, "y": 1, "b": 1}
loopStandsTogether: {z: 1, y: 1, x: 1, b: 1} & {x: 1, y: 1}

// want: {"a": 1, "b": 1, "c": 1}
loopOfThree: {c: 1, b: 1} & {b: 1, a: 1} & {a: 1, c: 1}

// want: {"1": 1, "B": 1, "a": 1, "b": 1}
capitalsFirst: {b: 1} & {B: 1} & {a: 1} & {"1": 1}

// want: {"10": 1, "9": 1}
digitsAsText: {"9": 1} & {"10": 1}

// want: {"z": 1, "a": 1}
throughOptional: {z: 1, o?: 1} & {o?: 1, a: 1}

// want: {"z": 1, "a": 1}
throughHidden: {z: 1, _h: 1} & {_h: 1, a: 1}

// want: {"A": 1, "a": 1, "b": 1}
hiddenFieldDelays: {_z: 1, a: 1} & {b: 1} & {A: 1}

// want: {"s": {"z": 1, "a": 1}}
nestedStructsFollowEachOther: {s: {z: 1}} & {s: {a: 1}}

// want: {"z": 1, "a": 1}
withEmpty: {} & {z: 1, a: 1}

// want: {"a": 1, "m": 1, "z": 1}
parenthesized: {m: 1} & ({z: 1} & {a: 1})

// want: [{"z": 1, "a": 1}]
elements: [{z: 1}] & [{a: 1}]
