flat:   *1 | 2 | 3 & >=0 & !=2
levels: a || b && c == d + e * -f
paths:  a.b."c"[0][1:2](x, y)
lists:  [1, (2), ...int]
plain:  [null, true, _|_, 1.5K, 'b']
text: """
	one \(a)
	"""
