package lib

#Pod: spec?: {...}
