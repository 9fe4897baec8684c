// Documented.
a: b: c: 1 @go(C)
optional?: int, required!: string
"quoted": 1, "x-\(a)": 2, (a): 3
[K=string]: {name: K}
X=if: V={let L = X, L, V.a, ...}
