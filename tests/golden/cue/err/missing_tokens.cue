a: 1 |
b: c.
d: 1 2
e: f(1,
kept: 0
f: -
also: 0
