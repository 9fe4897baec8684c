a: {
	b: {
		c: 1

	kept: 0
}
