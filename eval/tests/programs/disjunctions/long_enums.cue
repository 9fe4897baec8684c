// A disjunction that is long enough to be indexed gives what a short one does.

#E: "s0" | 100 | "s1" | 101 | "s2" | 102 | "s3" | 103 | "s4" | 104 |
	"s5" | 105 | "s6" | 106 | "s7" | 107 | "s8" | 108 | "s9" | 109 |
	"s10" | 110 | "s11" | 111 | "s12" | 112 | "s13" | 113 | "s14" | 114 |
	"s15" | 115 | "s16" | 116 | "s17" | 117 | "s18" | 118 | "s19" | 119 |
	null | 1K | =~"^t" | *7
#Overlapping: "s0" | 100 | "s1" | 101 | "s2" | 102 | "s3" | 103 | "s4" | 104 |
	"s5" | 105 | "s6" | 106 | "s7" | 107 | "s8" | 108 | "s9" | 109 |
	"s10" | 110 | "s11" | 111 | "s12" | 112 | "s13" | 113 | "s14" | 114 |
	"s15" | 115 | "s16" | 116 | "s17" | 117 | "s18" | 118 | "s19" | 119 |
	=~"^s" | *"s1"
#Unmarked: "s0" | 100 | "s1" | 101 | "s2" | 102 | "s3" | 103 | "s4" | 104 |
	"s5" | 105 | "s6" | 106 | "s7" | 107 | "s8" | 108 | "s9" | 109 |
	"s10" | 110 | "s11" | 111 | "s12" | 112 | "s13" | 113 | "s14" | 114 |
	"s15" | 115 | "s16" | 116 | "s17" | 117 | "s18" | 118 | "s19" | 119 |
	7

// want: "s12"
text: #E & "s12"

// want: 112
integer: #E & 112

// want: error cue/no-choice at floatIsNoInteger
floatIsNoInteger: #E & 112.0

// want: error cue/no-choice at textIsNoInteger
textIsNoInteger: #E & "112"

// want: null
nothing: #E & null

// want: 1000
otherSpelling: #E & 1000

// want: "t"
armThatIsNoAtom: #E & "t"

// want: "s1"
severalArmsFit: #Overlapping & "s1"

// want: 7
defaultOfType: #E & int

// want: incomplete
typeWithNoDefault: #Unmarked & int
