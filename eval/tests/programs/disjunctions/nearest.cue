// When no arm fits, the error is that of the arm with the fewest wrong parts.

// want: error cue/no-choice at fewestWrongElements.2
fewestWrongElements: ([...string] | [...<5]) & [1, 2, 9]

// want: error cue/no-choice at fewestWrongFields.c
fewestWrongFields: ({[string]: string} | {[string]: <5}) & {a: 1, b: 2, c: 9}

// want: error cue/explicit-error at ownMessage
ownMessage: 3 & (1 | error("only 1 will do"))
