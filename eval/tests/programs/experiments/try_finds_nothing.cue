// What a reference with `?` takes for "not there", and where in the body it counts.

@experiment(try)

_empty: {}
_open: [1, ...int]

// want: {"x": 0}
pastAnOpenList: {try {x: _open[3]?} else {x: 0}}

// want: {"x": 1}
withinAnOpenList: {try {x: _open[0]?} else {x: 0}}

// want: error cue/invalid-operand at pastAClosedList.x
pastAClosedList: {try {x: _closed[3]?} else {x: 0}}
_closed: [1]

// want: {"x": 0}
inADefault: {try {x: *_empty.a? | 3} else {x: 0}}

// want: {"x": 0}
inAFieldOfAnArm: {try {x: {y: _empty.a?} | null} else {x: 0}}

// want: {"x": 0}
inAnOptionalField: {try {y?: _empty.a?} else {x: 0}}

// want: {"x": 0}
inAComparison: {try {x: _empty.a? != _|_} else {x: 0}}

// want: {"y": 2}
innerTryKeepsItsOwn: {try {y: 2, try {x: _empty.a?}} else {z: 1}}

// want: incomplete
onlyTheLastStep: {try {x: _empty.a.b?} else {x: 0}}

// want: incomplete
requiredField: {try {x: _needs.a?} else {x: 0}}
_needs: a!: int

// want: error cue/invalid-operand at noStruct.x
noStruct: {try {x: _null.a?} else {x: 0}}
_null: *null | {a: 1}
