// The order of a struct's own fields and those of what it embeds.

_m: {m: 1}
_za: {z: 1, a: 1}

// want: {"z": 1, "a": 1}
literalFirst: {{z: 1}, a: 1}

// want: {"z": 1, "a": 1}
literalLast: {z: 1, {a: 1}}

// want: {"m": 1, "z": 1, "a": 1}
literalBetween: {z: 1, {m: 1}, a: 1}

// want: {"z": 1, "a": 1}
twoLiterals: {{z: 1}, {a: 1}}

// want: {"b": 1, "m": 1}
referenceFirst: {_m, b: 1}

// want: {"m": 1, "z": 1}
referenceLast: {z: 1, _m}

// want: {"m": 1, "z": 1, "a": 1}
referenceBetween: {z: 1, _m, a: 1}

// want: {"z": 1, "a": 1, "m": 1}
twoReferences: {_za, _m}

// want: {"z": 1, "a": 1, "b": 1}
sharedField: {_za, a: 1, b: 1}

// want: {"z": 1, "a": 1}
sharedFieldFirst: {a: 1, _za}

// want: {"z": 1, "y": 1, "x": 1}
nested: {{{z: 1}, y: 1}, x: 1}

// want: {"y": 1, "z": 1, "a": 1}
embeddedOperands: {{z: 1} & {y: 1}, a: 1}

// want: {"b": 1, "z": 1}
definitionExtended: #Wider & {b: 1, z: 1}
#Base: {z: int}
#Wider: {#Base, b: int}

// want: {"a": 1, "m": 1, "z": 1}
embedderAsOperand: {_m, z: 1} & {a: 1}
