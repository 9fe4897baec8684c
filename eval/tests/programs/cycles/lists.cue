// An open list cannot be read to find its own further elements.

import "list"

// want: error cue/structural-cycle at ownResult
ownResult: [...int] & list.Concat([[1], ownResult])

// want: error cue/structural-cycle at ownResultFlattened
ownResultFlattened: [...int] & list.FlattenN([[1], ownResultFlattened], 1)

// A list that goes through itself has no sound value.

// want: error cue/structural-cycle at ownElements
// cue gives: [1, 1]
ownElements: [...int] & [1, for n in ownElements {n}]

// want: [1, 2]
ownLengthInValidator: [1, 2, ...] & list.MaxItems(len(ownLengthInValidator))
