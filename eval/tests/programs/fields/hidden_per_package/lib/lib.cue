package lib

s: {_n: 1, theirs: _n}
