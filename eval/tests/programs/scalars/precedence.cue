// Parentheses change how operators group.

// want: {"n": 2, "a": 9, "b": 1, "c": -3}
sumWithinProduct: {n: *2 | int, a: (n + 1) * 3, b: n - (n - 1), c: -(n + 1)}

// want: {"t": true, "a": false, "b": true, "c": true}
logic: {t: *true | bool, a: (t || false) && false, b: !(t && false), c: (t == true) == true}

// want: {"n": -2}
negativeLimit: {n: *-2 | < -1}

// want: 1
unificationAsDefault: *(int & 1) | 2

// want: {"n": 1, "m": 2}
sumAsDefault: {n: *1 | int, m: *(n + 1) | int}

// want: {"n": 1, "m": 1}
selectorOfUnification: {n: *1 | int, m: ({a: n} & {b: 2}).a}

// want: {"n": 1, "s": "a\n1\\(\""}
structInInterpolation: {n: *1 | int, s: "a\n\({b: "\(n)", c: "\n"}.b)\\(\""}
