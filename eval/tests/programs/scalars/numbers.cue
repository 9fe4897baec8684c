// Numbers are exact decimals, and keep their scale.

// want: 0.3
tenths: 0.1 + 0.2

// want: [3.5, 2.0, 3.0]
divisionGivesFloat: [7 / 2, 4 / 2, 2 * 1.5]

// want: 0.3333333333333333333333333333333333
inexactHas34Digits: 1 / 3

// want: 9223372036854775808
beyond64Bits: 9223372036854775807 + 1

// want: [1000, 1024, 31, 15, 3, 1000]
spellings: [1K, 1Ki, 0x1f, 0o17, 0b11, 1_000]

// want: "2.50 2.10"
scaleInText: "\(2.50) \(1.10 + 1)"

// want: [-4, 1, -3, -1]
integerDivision: [div(-7, 2), mod(-7, 2), quo(-7, 2), rem(-7, 2)]

// want: error cue/invalid-operand at byZero
byZero: 1 / 0

// want: error cue/invalid-operand at modByZero
modByZero: mod(1, 0)

// want: error cue/invalid-operand at divOfFloat
divOfFloat: div(1.5, 1)

// want: [1E+3, 0.015, 2E+2]
exponents: [1e3, 1.5e-2, 1E+2 * 2]

// want: [-1, 2, 3, -0.5]
signs: [-(1), +2, -(-3), -0.5]

// want: [7, 9, 5, 2.0]
precedence: [1 + 2 * 3, (1 + 2) * 3, 10 - 3 - 2, 8 / 2 / 2]

// Integer arithmetic is exact here, where `cue` rounds to 34 digits.
// want: true
// cue gives: false
longIntegers: 10000000000000000000000000000000000000001 + 1 == 10000000000000000000000000000000000000002
