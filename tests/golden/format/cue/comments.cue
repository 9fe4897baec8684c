a: { // After a brace.
b: 1 // Beside.
// Below.

// Above.
c: 2

// Last.
}
empty: {
// Alone.
}
afterColon: // Here.
1
list: [ // After a bracket.
// Above.
1,

// Floating.

2,
// Last.
]
call: f( // After a parenthesis.
// Above.
1, // Beside.
2,
// Last.
)
alternatives:
// First.
"a" |
// Second.
"b" |
// Carried into the struct.
{a: 1}

if a { // Carried to the last field.
b: 1
c: 2
}
if a // Carried past the body.
{
b: 1
}
elements: [
{ // Carried past the element.
a: 1
},
]
last: 1 + // Carried past the operand.
2
x: y: // Carried past the field.
1
pulled: f({
a: 1
}, // Pulled into the argument.
2)
guarded: {
if a {
b: 1
}
// Pulled above the body.
}
// The end.
