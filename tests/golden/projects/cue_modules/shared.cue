package lib

shared: 1
