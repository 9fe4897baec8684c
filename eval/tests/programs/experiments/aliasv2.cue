// Under `aliasv2`, an alias follows its label after `~`, and `self` is the struct around.

@experiment(aliasv2)

// want: {"a": {"id": "a"}}
label: {[string]~(K,_): id: K, a: {}}

// want: {"a-b": 1, "c": 1}
field: {"a-b"~A: 1, c: A}

// want: {"a": {"n": 1, "text": "a=1"}}
labelAndField: {[string]~(K,V): {n: int, text: "\(K)=\(V.n)"}, a: n: 1}

// want: {"a": "a"}
labelOfWrittenField: {a~(K,_): K}

// want: {"a": 1, "b": 1}
optionalField: {a~A?: int, b: A} & {a: 1}

// want: {"a": 1, "b": 1}
selfSelects: {a: 1, b: self.a}

// want: {"a": 1, "s": {"a": 2, "b": 2}}
selfIsInnermost: {a: 1, s: {a: 2, b: self.a}}

// want: {"a": 1, "s": {"a": 2, "b": 1}}
selfByLet: {let outer = self, a: 1, s: {a: 2, b: outer.a}}

// want: {"b": 5, "extra": 5}
selfIsRebound: _t & {extra: 5}
_t: {b: self.extra}

// want: {"a-b": 1, "c": 1}
selfByIndex: {"a-b": 1, c: self["a-b"]}

// want: error cue/structural-cycle at selfAsValue.a
selfAsValue: {a: self}
