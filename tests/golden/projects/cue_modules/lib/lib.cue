package lib

value: shared
