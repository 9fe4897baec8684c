// An imported definition is closed, and an imported regular field is not.

// want whole: error cue/field-not-allowed at closed.b

package p

import "example.test/m/lib"

open: lib.plain & {b: 1}
closed: lib.#A & {b: 1}
