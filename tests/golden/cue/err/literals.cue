a: "\q \xff"
b: 0x
c: """
  short
	"""
__d: "open
