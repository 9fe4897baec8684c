// A schema that a validator or `and` takes from a definition is closed. One that is written in the call is not.

import "encoding/json"
import "list"

#Shapes: [{radius?: int}]
#Kit: circle: {radius?: int}

// want: error cue/constraint at listInDefinition
listInDefinition: matchN(1, #Shapes) & {side: 1}

// want: error cue/constraint at listByWayOfACall
listByWayOfACall: matchN(1, list.Concat([#Shapes])) & {side: 1}

// want: {"side": 1}
listInTheCall: matchN(1, [{radius?: int}]) & {side: 1}

// want: error cue/field-not-allowed at allOfAList.side
allOfAList: and(#Shapes) & {side: 1}

// want: {"side": 1}
anyOfAList: or(#Shapes) & {side: 1}

// want: error cue/constraint at branch
branch: matchIf({}, #Kit.circle, {}) & {side: 1}

// want: error cue/constraint at items
items: list.MatchN(1, #Kit.circle) & [{side: 1}]

// want: error cue/constraint at text
text: json.Validate(#Kit.circle) & #"{"side": 1}"#

// A `let` names the field itself, and only a reference that names a definition closes.
// want: {"shape": {"side": 1}}
byALet: {let circle = #Kit.circle, shape: circle & {side: 1}}

// want: error cue/field-not-allowed at byAnEmbeddedLet.side
byAnEmbeddedLet: {let circle = #Kit.circle, circle & {side: 1}}
