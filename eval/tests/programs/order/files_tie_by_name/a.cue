// No file of a package comes before another, so their fields tie by name.

// want whole: {"b": 1, "a": 1, "z": 1, "y": 1, "s": {"a": 1, "z": 1}}

package p

z: 1
y: 1
s: z: 1
