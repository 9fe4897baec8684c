// A struct that unifies an open definition with a closed one is closed, wherever it stands.

#Open: {...}
#Closed: {a?: int}
#ByPattern: [string]: #Open & #Closed
#ByTwoPatterns: {[string]: #Open, [=~""]: #Closed}
#ByRest: [...#Open & #Closed]

// want: {"x": {"a": 1}}
allowed: #ByPattern & {x: a: 1}

// want: error cue/field-not-allowed at belowPattern.x.b
belowPattern: #ByPattern & {x: b: 1}

// want: error cue/field-not-allowed at belowTwoPatterns.x.b
belowTwoPatterns: #ByTwoPatterns & {x: b: 1}

// want: error cue/field-not-allowed at belowRest.0.b
belowRest: #ByRest & [{b: 1}]
