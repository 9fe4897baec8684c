package p

#A: {b?: int}
