// Under `try`, a body is yielded only if each reference marked with `?` is there.

@experiment(try)

// want: {"a": 1, "b": 2}
present: {a: 1, try {b: a? + 1}}

// want: {}
absent: {a?: int, try {b: a? + 1}}

// want: {"a": 1, "b": 1}
givenLater: {a?: int, try {b: a?}} & {a: 1}

// want: {"a": 1}
allOrNothing: {a: 1, b?: int, try {c: a?, d: b?}}

// want: {"b": 0}
otherwise: {a?: int, try {b: a?} else {b: 0}}

// want: {"a": 1, "b": 1}
elseUnused: {a: 1, try {b: a?} else {b: 0}}

// want: {"a": 1, "b": 1}
bound: {a: 1, try v = a? {b: v}}

// want: {"b": 0}
boundAbsent: {a?: int, try v = a? {b: v} else {b: 0}}

// want: {"s": {}}
selector: {s: {}, try {b: s.a?}}

// want: {}
pathOfOptionals: {s?: {a?: int}, try {b: s?.a?}}

// want: {"l": [1], "a": 1}
index: {l: [1], try {a: l[0]?}}

// want: error cue/invalid-operand at pastClosedListIsNotCaught.b
pastClosedListIsNotCaught: {l: [1], try {b: l[5]?}}

// want: {}
deepInBody: {a?: int, try {s: t: a?}}

// want: error cue/conflict at errorIsNotCaught.b
errorIsNotCaught: {a: 1, try {b: a? & 2}}

// want: incomplete
unmarkedIsNotCaught: {a: 1, o?: int, try {b: a?, c: o}}

// want: {"b": 2, "l": [2]}
inList: {a?: int, b: 2, l: [try {a?}, try {b?}]}

// want: [1, 3]
afterFor: [for v in [{n: 1}, {}, {n: 3}] try n = v.n? {n}]

// want: {"a": 1, "c": 1}
nested: {a: 1, b?: int, try {c: a?, try {d: b?}}}

// want: {"a": 2}
elseOfIf: {if false {a: 1} else {a: 2}}

// want: {"a": 1}
elseOfIfUnused: {if true {a: 1} else {a: 2}}

// want: [0]
fallbackOfFor: [for v in [] {v} otherwise {0}]

// want: [0]
fallbackAfterFilter: [for v in [1] if v > 1 {v} otherwise {0}]
