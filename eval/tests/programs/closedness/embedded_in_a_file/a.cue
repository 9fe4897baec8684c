// A definition that a file embeds leaves the package open to its other files.

// want whole: {"a": 1, "other": 3, "own": 2}

package p

#A: {a: 1}
#A
own: 2
