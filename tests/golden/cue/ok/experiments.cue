@experiment(aliasv2,explicitopen,try)

a~X: #B...
[string]~(K,V): K
try x = a.b? {c: x} else {c: 0}
