package p

n: 1
