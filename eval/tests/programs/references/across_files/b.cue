package p

let n = 2
b: n + a
_shared: 10
