// A guard may read a value before another comprehension adds to it. The result must not be stale in silence.

// One guard may add to `db`, another reads `db`, and `db` has a guard of its own.
// want: {"db": {"name": "shop"}, "named": true}
guardOnGuardedChild: {
	remote?: bool
	if remote != _|_ {db: host: "far"}
	db: {
		host?: string
		name:  "shop"
		if host != _|_ {port: 5432}
	}
	if db.name != _|_ {named: true}
}

// `cue` drops the 2.
// want: incomplete
// cue gives: {"n": 1, "single": true}
defaultReplacedAfterUse: {
	n: *1 | int
	if n == 1 {single: true}
	for name in ["n"] {(name): 2}
}

// want: error cue/structural-cycle at fieldAddedAfterLoop
fieldAddedAfterLoop: {
	all: {}
	for key, _ in all {(key): 1}
	for name in ["all"] {(name): late: 2}
}

// `cue` drops what a guard adds to the field that it has tested.
// want: {"m": {"n": 2}}
// cue gives: {"m": {"n": 1}}
guardAddsToWhatItTests: {
	m: n: *1 | int
	if m != _|_ {m: n: 2}
}

// want: {"n": 1}
guardTestsItsOwnStruct: {
	n: *1 | int
	if guardTestsItsOwnStruct != _|_ {n: 2}
}

// A struct is not finished while a guard within it runs.
// want: incomplete
guardTestsAnOuterStruct: inner: {if guardTestsAnOuterStruct != _|_ {n: 2}}
