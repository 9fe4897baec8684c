for k, v in a if v > 0 let w = v {
	(k): w
}
list: [for x in a {x}]
