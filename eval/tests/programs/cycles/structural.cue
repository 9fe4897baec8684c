// A recursive structure needs a way out: an arm, an optional field, a pattern or a list's rest.

// want: {"next": {"next": {"next": null}}}
byDefault: #L & {next: next: {}}
#L: {next: *null | #L}

// want: {"kids": [{"kids": []}]}
byListRest: #T & {kids: [{kids: []}]}
#T: {kids?: [...#T]}

// want: error cue/structural-cycle at ancestor.a.b
ancestor: {a: b: a}

// want: error cue/structural-cycle at noWayOut.#L.next
noWayOut: {#L: {next: #L}}

// want: {"next": {"next": null}}
byArm: #M & {next: next: null}
#M: {next: null | #M}

// want: {"next": null}
cyclicArmIsDropped: #N
#N: {next: #N | null}

// want: {"next": {"next": {"n": 1}}}
byOptionalField: #O & {next: next: n: 1}
#O: {n?: int, next?: #O}

// want: {"a": {"b": {"c": {}}}}
byPattern: #P & {a: b: c: {}}
#P: [string]: #P

// want: error cue/conflict at checkedAtDepth.next.next.n
checkedAtDepth: #Q & {next: next: n: "s"}
#Q: {n?: int, next?: #Q}

// want: error cue/field-not-allowed at closedAtDepth.next.next.m
closedAtDepth: #R & {next: next: m: 1}
#R: {next?: #R}

// want: {"n": 0, "kids": [{"kids": [{"n": 0, "kids": []}], "n": 0}]}
defaultsAtDepth: #S & {kids: [{kids: [{}]}]}
#S: {n: *0 | int, kids: [...#S]}

// want: {"odd": {"even": {"odd": {}}}}
mutual: #Even & {odd: even: odd: {}}
#Even: {odd?: #Odd}
#Odd: {even?: #Even}

// want: error cue/structural-cycle at mutualWithNoWayOut.b.y.x
mutualWithNoWayOut: {a: x: b, b: y: a}

// want: error cue/structural-cycle at inList.a.0
inList: {a: [a]}

// want: {"a": [1, {"b": null}], "c": "s"}
json: #Json & {a: [1, {b: null}], c: "s"}
#Json: null | number | string | [...#Json] | {[string]: #Json}

// want: error cue/no-choice at jsonBroken.a.0
jsonBroken: #Data & {a: [true]}
#Data: null | number | [...#Data] | {[string]: #Data}

// want: {"op": "+", "args": [1, {"op": "-", "args": [2]}]}
expressionTree: #Expr & {op: "+", args: [1, {op: "-", args: [2]}]}
#Expr: int | {op: string, args: [...#Expr]}

// want: {"a": {"n": 1, "b": {"c": 1}}}
selectionIsNoCycle: {a: {n: 1, b: c: a.n}}

// want: {"in": {"in": 1}}
sameTemplateNested: _box & {in: _box & {in: 1}}
_box: {in: _}

// want: {"n": 0}
endedByCondition: #Count & {n: 0}
#Count: {n: int, if n > 0 {next: #Count}}

// want: error cue/structural-cycle at throughLet.a.b
throughLet: {a: {let up = a, b: up}}

// want: error cue/structural-cycle at throughEmbedding.a.b.b
throughEmbedding: {a: b: {a}}

// want: error cue/structural-cycle at endlessCall._f.out
endlessCall: {_f: {n: int, out: (_f & {n: 1}).out}, v: (_f & {n: 1}).out}
