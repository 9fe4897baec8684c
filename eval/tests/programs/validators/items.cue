// The items of a list are the same only if their kinds are, at any depth. Comparing needs no missing required field.

import "list"
import "text/template"

// want: false
intAndFloat: list.Contains([{n: [1]}], {n: [1.0]})

// want: true
uniqueByKind: list.UniqueItems([{n: 1}, {n: 1.0}])

// want: false
hiddenFieldCounts: list.Contains([{_id: 1}], {_id: 2})

// want: false
hiddenFieldDoesNotMakeUnique: list.UniqueItems([{_id: 1}, {_id: 2}])

// want: true
optionalFieldDoesNotCount: list.Contains([{a?: 1}], {})

// want: true
defaultsAreTaken: list.Contains([*1 | 2], *1 | 3)

// want: true
schemasAreCompared: list.Contains([{a: int}], {a: int})

// want: incomplete
wantedIsAType: list.Contains([1], _n)
_n: int

// want: incomplete
equalityNeedsRequiredFields: {} == {a!: int}

// want: incomplete
templateNeedsRequiredFields: template.Execute("{{.a}}", {a: 1, b!: int})

// want: error cue/constraint at argumentBreaksItsValidator
argumentBreaksItsValidator: list.Concat([[1, 2] & list.MaxItems(1)])

// want: error cue/invalid-operand at missingFunction.#D
missingFunction: #D: list.Nothing(1)
