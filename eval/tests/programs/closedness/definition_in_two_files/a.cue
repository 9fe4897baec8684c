// A definition allows the fields of all its declarations, and no other.

// want whole: error cue/field-not-allowed at refused.c

package p

#A: {a?: int}
allowed: #A & {a: 1, b: 2}
refused: #A & {c: 3}
