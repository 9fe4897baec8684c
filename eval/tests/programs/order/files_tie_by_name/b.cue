package p

b: 1
a: 1
s: a: 1
