// options: cue-grammar=spec
a: {...string}
b: 1<-2
