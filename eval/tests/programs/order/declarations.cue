// Exported fields keep the order of each struct. Structs that are written one after another follow each other.

// want: {"z": 1, "a": 1, "m": 1}
oneStruct: {z: 1, a: 1, m: 1}

// want: {"z": 1, "a": 1}
repeatedLabel: {z: 1, a: 1, z: 1}

// want: {"z": 1, "y": 1, "x": 1}
twoDeclarations: {z: 1, y: 1}
twoDeclarations: {x: 1}

// want: {"c": 1, "a": 1, "b": 1}
threeDeclarations: c: 1
threeDeclarations: a: 1
threeDeclarations: b: 1

// want: {"z": 1, "y": 1, "x": 1}
firstMentionCounts: {z: 1, y: 1}
firstMentionCounts: {x: 1, y: 1, z: 1}

// want: {"s": {"z": 1, "y": 1}, "t": {"b": 1, "a": 1}}
interleaved: {s: z: 1, t: b: 1, s: y: 1, t: a: 1}

// want: {"z": 1, "y": 1}
optionalHoldsItsPlace: {z?: 1, y: 1, z: 1}

// want: {"z": 1, "y": 1}
requiredHoldsItsPlace: {z!: 1, y: 1, z: 1}

// want: {"z": 1, "a": 1}
hiddenFieldsBetween: {z: 1, _h: 1, #d: 1, a: 1}

// want: {"10": 1, "9": 1, "1": 1}
numbersAsLabels: {"10": 1, "9": 1, "1": 1}

// want: {"n": 1, "m": 1, "l": 1, "k": 1, "j": 1, "i": 1, "h": 1, "g": 1, "f": 1, "e": 1, "d": 1, "c": 1, "b": 1,
//   "a": 1, "aa": 1}
manyFields: {n: 1, m: 1, l: 1, k: 1, j: 1, i: 1, h: 1, g: 1, f: 1, e: 1, d: 1, c: 1, b: 1, a: 1}
manyFields: {aa: 1, h: 1}

// want: [{"z": 1, "a": 1}, {"a": 1, "z": 1}]
inListElements: [{z: 1, a: 1}, {a: 1, z: 1}]

// want: {"z": 1, "x": 1, "y": 1}
declarationThenOperands: {z: 1}
declarationThenOperands: {y: 1} & {x: 1}

// want: {"y": 1, "z": 1, "a": 1}
operandsThenDeclaration: {z: 1} & {y: 1}
operandsThenDeclaration: {a: 1}

// want: {"a": 1, "b": 1, "y": 1, "z": 1}
twoUnifications: {z: 1} & {y: 1}
twoUnifications: {b: 1} & {a: 1}
