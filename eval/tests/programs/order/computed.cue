// The order of the fields that comprehensions, dynamic labels, patterns and disjunctions give.

import "encoding/json"

// want: {"z": 1, "m": 1, "a": 1}
dynamicBetween: {z: 1, ("m"): 1, a: 1}

// want: {"z": 1, "a": 1}
twoDynamic: {("z"): 1, ("a"): 1}

// want: {"a": 1, "z": 1}
dynamicRepeatsField: {("a"): 1, z: 1, a: 1}

// want: {"a": 1, "z": 1, "y": 1}
dynamicAsOperand: {("z"): 1, y: 1} & {a: 1}

// want: {"z": 1, "a": 1}
conditionFirst: {if true {z: 1}, a: 1}

// want: {"z": 1, "a": 1}
conditionLast: {z: 1, if true {a: 1}}

// want: {"m": 1, "z": 1, "a": 1}
conditionBetween: {z: 1, if true {m: 1}, a: 1}

// want: {"z": 1, "a": 1}
twoConditions: {if true {z: 1}, if true {a: 1}}

// want: {"z": 1, "on": true, "a": 1}
conditionsResolvedBackwards: {if on {z: 1}, if true {on: true, a: 1}, on: bool}

// want: {"m": 1, "z": 1, "a": 1}
nestedConditions: {if true {z: 1, if true {m: 1}, a: 1}}

// want: {"z": 1, "a": 1, "m": 1}
loop: {for k in ["z", "a", "m"] {(k): 1}}

// want: {"z": 1, "a": 1, "y": 1, "b": 1}
loopBetween: {y: 1, for k in ["z", "a"] {(k): 1}, b: 1}

// want: {"z2": 1, "z1": 1, "a2": 1, "a1": 1}
loopOfTwoFields: {for k in ["z", "a"] {"\(k)2": 1, "\(k)1": 1}}

// want: {"z": 1, "m": 1, "a": 1}
loopWithWrittenField: {for k in ["z", "a"] {(k): 1, m: 1}}

// want: {"z": 1, "zx": 1, "a": 1, "ax": 1}
loopWithCondition: {for k in ["z", "a"] {(k): 1, if true {"\(k)x": 1}}}

// want: {"z": 1, "y": 1, "b": 1, "a": 1}
twoLoops: {for k in ["z", "y"] {(k): 1}, for k in ["b", "a"] {(k): 1}}

// want: {"z2": 1, "z1": 1, "a2": 1, "a1": 1}
nestedLoops: {for p in ["z", "a"] for q in ["2", "1"] {"\(p)\(q)": 1}}

// want: {"z": 1, "a": 1}
loopRepeatsLabel: {for k in ["z", "a", "z"] {(k): 1}}

// want: {"s": {"z": 1, "a": 1}}
loopBelow: {for k in ["z", "a"] {s: (k): 1}}

// want: {"z": 1, "b": 1, "m": 1}
loopAsOperand: {for k in ["z", "b"] {(k): 1}} & {m: 1}

// want: {"a": 1, "z": 1}
loopEmbedsValues: {for v in [{z: 1}, {a: 1}] {v}}

// want: {"z": 1, "a": 1}
copyOfUnification: {for k, v in {z: 1} & {a: 1} {(k): v}}

// want: {"s": {"z": 1, "a": 1}}
patternFirst: {[string]: {z: 1}, s: {a: 1}}

// want: {"s": {"z": 1, "a": 1}}
patternLast: {s: {z: 1}, [string]: {a: 1}}

// want: {"s": {"z": 1, "a": 1}}
patternOrdersData: {[string]: {z: int, a: int}, s: {a: 1, z: 1}}

// want: {"s": {"z": 1, "a": 1}}
twoPatterns: {[string]: {z: 1}, [=~"s"]: {a: 1}, s: {}}

// want: {"z": 1, "k": 1, "a": 1}
armAsOperand: ({z: 1, k: 1} | {k: 2}) & {k: 1, a: 1}

// want: {"z": 1, "a": 1}
defaultArm: *{z: 1, a: 1} | null

// want: {"m": 1, "z": 1, "a": 1}
embeddedArm: {z: 1, *{m: 1} | {n: 1}, a: 1}

// want: {"z": 1, "a": 1}
unmarshalled: json.Unmarshal(#"{"z": 1, "a": 1}"#)

// want: {"m": 1, "z": 1, "a": 1}
unmarshalledAndRefined: json.Unmarshal(#"{"z": 1, "a": 1}"#) & {m: 1}

// want: "{\"x\":1,\"z\":1,\"y\":1}"
marshalled: json.Marshal({z: 1, y: 1} & {x: 1})
