// A name belongs to the literal that declares it. Another literal of the same value does not see it, and may have a
// field, an alias or an import of that name.

import "strings"

// want: {"n": 1, "s": {"m": 1, "n": 2}}
otherLiteralHasTheName: {n: 1, s: {m: n}, s: {n: *2 | int}}

// want: {"n": 1, "s": {"m": 1, "n": 2}}
templateHasTheName: {n: *1 | int, s: _named & {m: n}}
_named: {n: 2}

// want: {"k": 1, "a": 1, "n": 2, "deeper": {"n": 3}}
letAndFieldOfOneName: {let n = k, k: *1 | int, a: n} & _withN
_withN: {n: 2, deeper: n: 3}

// want: {"s": "a", "strings": 1, "up": "A"}
fieldHasAnImportsName: {s: *"a" | string, up: strings.ToUpper(s)} & _withStrings
_withStrings: {"strings": 1}

// want: {"int": 2, "len": 3, "n": 1, "s": "a", "string": 1}
fieldHasATypesName: {string: 1} & {s: *"a" | string} & _withInt & {n: *1 | int}
_withInt: {"int": 2, "len": 3}

// want: {"n": 1, "sum": 2}
twoAliases: {A=n: *1 | int, B=n: _, sum: A + B}

// want: {"ab": {"id": "ab"}}
aliasOfMatchedLabel: {[Name= =~"^a"]: id: Name, ab: {}}

// want: [1, 2]
aliasOfList: L=[*1 | int, L[0] + 1]

// want: {"n": 1, "s": {"k": 2, "m": 2}}
fieldOfOtherLiteralAroundLet: {n: *1 | int} & {s: {let n = k, k: *2 | int, m: n}}

// want: {"key": 1, "s": {"a": "a"}, "open": 1}
fieldOfTemplateAroundPatternAlias: _withKey & {s: {[key=string]: key, a: _}, open: *1 | int}
_withKey: {key: 1}
