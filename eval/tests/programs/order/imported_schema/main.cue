// An imported schema stands where the reference to it does.

// want whole: {"operand": {"z": 0, "a": 1, "inner": {"z": 1, "a": 1}}, "declaredFirst": {"z": 0, "a": 1,
//   "inner": {"z": 1, "a": 1}}}

package p

import "example.test/m/lib"

operand: lib.#S & {a: 1, inner: {a: 1, z: 1}}
declaredFirst: lib.#S
declaredFirst: {a: 1, inner: {a: 1, z: 1}}
