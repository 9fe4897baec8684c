// Under `shortcircuit`, `&&` and `||` evaluate their right side only if they need it.

@experiment(shortcircuit)

// want: false
andSkips: false && 1 / 0 == 1

// want: true
orSkips: true || 1 / 0 == 1

// want: error cue/invalid-operand at andNeeds
andNeeds: true && 1 / 0 == 1

// want: {"v": false}
guardsSelector: {_s: {}, v: _s.a != _|_ && _s.a > 1}

// want: incomplete
leftUnknown: {_b: bool, v: _b && false}
