// A struct that comes by a reference stands where the reference does.

#Schema: {z: int, y?: int, x: *0 | int}
_za: {z: 1, a: 1}
_m: {m: 1}

// want: {"z": 1, "a": 1}
copy: _za

// want: {"y": 1, "z": 1, "x": 0}
schemaOrdersData: #Schema & {y: 1, z: 1}

// want: {"z": 1, "y": 1, "x": 0}
dataInSchemaOrder: #Schema & {z: 1, y: 1}

// want: {"x": 1, "z": 1}
dataFirst: {x: 1, z: 1} & #Schema

// want: {"z": 1, "y": 1, "x": 1}
schemaDeclaredFirst: #Schema
schemaDeclaredFirst: {x: 1, y: 1, z: 1}

// want: {"x": 1, "y": 1, "z": 1}
schemaDeclaredLast: {x: 1, y: 1, z: 1}
schemaDeclaredLast: #Schema

// want: {"m": 1, "z": 1, "a": 1}
twoOperands: _za & _m

// want: {"z": 1, "a": 1, "m": 1}
twoDeclarations: _za
twoDeclarations: _m

// want: {"b": 1, "z": 1, "a": 1}
referenceAndLiteral: _za & {b: 1}

// want: {"n": 1, "m": 1}
literalThenReference: {n: 1}
literalThenReference: _m

// want: {"z": 1, "a": 1}
targetWrittenLater: _late
targetWrittenLater: {a: 1}
_late: {z: 1}

// want: {"z": 1, "a": 1}
targetOfTwoDeclarations: _two
_two: {z: 1}
_two: {a: 1}

// want: {"a": 1, "m": 1, "z": 1}
targetOfTwoDeclarationsRefined: _pair & {m: 1}
_pair: {z: 1}
_pair: {a: 1}

// want: {"b": 1, "y": 1, "z": 1, "a": 1}
chainOfReferences: _outer & {b: 1}
_outer: _za & {y: 1}

// want: {"s": {"z": 1, "a": 1}}
nestedSchema: #Outer & {s: {a: 1, z: 1}}
#Outer: s: {z: int, a: int}

// want: {"s": {"z": 1, "b": 1}}
nestedExtraFields: _base & {s: {b: 1}}
_base: s: {z: 1}

// want: {"b": 1, "z": 1, "a": 1}
selected: _holder.s & {b: 1}
_holder: s: {z: 1, a: 1}

// want: {"v": {"b": 1, "z": 1, "a": 1}}
byLet: {let l = {z: 1, a: 1}, v: l & {b: 1}}

// want: {"b": 1, "z": 1, "a": 1}
sameTargetTwice: _za & _za & {b: 1}

// want: {"z": 1, "a": 1}
closed: close({z: 1, a: 1}) & {a: 1}

// want: [{"z": 1, "y": 1, "x": 0}]
listRest: [...#Schema] & [{y: 1, z: 1}]

// want: {"z": 1, "a": 1}
byAnd: and([{z: 1}, {a: 1}])
