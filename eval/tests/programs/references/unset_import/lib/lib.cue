package lib

#Pod: spec?: {...}
#Gated: {open?: bool, size: int, if open {}}
