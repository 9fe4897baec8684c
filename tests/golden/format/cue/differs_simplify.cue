// simplify
"import": 1

// Without quotes, these would capture the references.
a: {
"x": 1
(x): 2
}
b: {
"x": 1
c: {
"x": 2
d: x
}
}

// `cue fmt -s` drops the attribute, starts with a comma, and reorders the comments.
d: {
[string]: _ @go(-)
e: 1
}
f: {..., g: 1}
h: {
// First.
...
// Second.
i: 1
}
"try": 1
