// A comprehension waits for the fields that it reads, whatever the order in which they are written.

// want: {"c": 1, "b": true, "a": true}
conditionComesLater: {if b {c: 1}, b: a, a: true}

// want: {"c": true, "b": true, "a": true}
chain: {if b {c: true}, if a {b: true}, a: true, b: bool}

// want: {"a": 1, "s": {"a": 1}}
sourceIsYielded: {for k, v in s {(k): v}, s: {}, if true {s: a: 1}}

// want: {"s": {"a": 1, "b": 1}, "n": 2}
sourceGrowsTwice: {s: {}, n: len(s), if true {s: a: 1}, if true {s: b: 1}}

// want: {"port": 443, "tls": true}
overridesDefault: {port: *80 | int, if tls {port: 443}, tls: true}

// want: {"secure": true, "port": 443}
conditionOnOverriddenDefault: {if port == 443 {secure: true}, port: *80 | int, if true {port: 443}}

// want: {"s": {"a": {}, "b": {}}, "t": {"a": {"name": "a"}, "b": {"name": "b"}}}
refinesItsSource: {s: {a: {}, b: {}}, for k, _ in s {t: (k): name: k}}

// want: {"s": {"a": {"name": "a"}, "b": {"name": "b"}}}
refinesFieldsOfItsSource: {s: {a: {}, b: {}}, for k, _ in s {s: (k): name: k}}

// want: {"s": {"a": {"id": "a"}, "b": {"id": "b"}}, "ids": ["a", "b"]}
sourceFromPattern: {s: [K=string]: id: K, s: {a: _, b: _}, ids: [for v in s {v.id}]}

// want: {"byName": {"a": true, "b": true}, "names": ["a", "b"]}
inTemplate: _t & {names: ["a", "b"]}
_t: {names: [...string], for n in names {byName: (n): true}}

// want: {"a": 1, "s": {"t": {"on": true}}}
readsNestedYield: {if s.t.on {a: 1}, s: t: {}, if true {s: t: on: true}}

// want: {"s": {"a": 1}, "b": 1}
referenceToYieldedField: {s: {if true {a: 1}}, b: s.a}

// want: {"p": {"a": 1, "on": true}, "q": {"b": 1, "on": true}}
acrossStructs: {p: {if q.on {a: 1}, on: true}, q: {if p.on {b: 1}, on: true}}

// want: error cue/conflict at contradictsItsCondition.n
contradictsItsCondition: {n: 1, if n == 1 {n: 2}}

// want: {"n": 1}
agreesWithItsCondition: {n: 1, if n == 1 {n: int}}

// want: error cue/structural-cycle at overItself
overItself: {a: 1, for k, v in overItself {"\(k)x": v}}
