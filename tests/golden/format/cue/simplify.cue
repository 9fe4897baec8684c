// simplify
"plain": 1
"needs-quotes": 2
"#notADefinition": 3
"_notHidden": 4
"été": 5
captured: {
"used": 1
other: used
}
selected: {
"b": 1
c: a.b
}
collapsed: {inner: {
leaf: 1
}}

// A comment keeps the braces.
kept: {a: 1}
attributed: {a: 1} @go(A)
chain:
link: 1
patterns: {
a: 1
[string]: _
b: 2
[_]: _
c: 3
}
moved: {
a: 1
// With its comment.
...
b: 2
}
element: [{"a": 1}]
oneLine: {"a": 1, "b": 2}
