// version v0.16.0

// `cue fmt` drops all the commas here, which this version needs after a plain element.
a: [
if b {1}
2,
3,
]
