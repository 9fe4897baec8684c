// options: cue-version=v0.9.0
a: {...string}
b: ==1
c~X: 1
