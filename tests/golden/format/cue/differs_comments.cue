// `cue fmt` drops the next comment.
list: [
// Above a type.
...int,
]

// It would move the first of these past the second.
if a { // First.
b: 1 // Second.
}

// It would leave code that does not parse, or means something else.
a: "x" | // In a disjunction.
"y" |
"z"
b: f(c.d, // After a selector.
e)
c: 1 @a() @b() @c() // After three attributes.
