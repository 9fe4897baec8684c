// An arm that is `_|_` fits nothing, so it does not take the blame from the other arms.

// want: 1
fits: 1 & (1 | _|_)

// want: error cue/no-choice at fitsNone
fitsNone: 3 & (1 | _|_)

// want: 2
lostDefault: int & (*_|_ | 2)
