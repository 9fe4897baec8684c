shallow: """
  first
    second

  """
a: {
b: {
bytes: #'''
				deep
				'''#
}
}
unindented: """
text
"""
interpolated: """
    \(a + b) stays where it is
    """
joined: "\(
a +
b
)"
balanced: """
	\(a
	) and \(
	b)
	"""
spaces: "\( a )"
b: {
c: {
d: {
e: {
f: {
g: {
tooDeep: """
  left alone
  """
}
}
}
}
}
}
