package main

import (
	"strings"
	"example.com/app/gone"
)

replicas: gone
typo:     replica
Unused=a: 1
b: {let L = 1, let L = 2, L}
c: {let M = 1, M: 2, M}
_: 1
