// A struct that embeds a definition closes the values of its own fields too, unless that definition is open.

#Open: {...}
#Closed: {c?: int}
#Labelled: {labels: {app?: string}, ...}

// want: {"spec": {"a": 1, "b": 2}}
ownFieldStaysOpen: {#Open, spec: a: 1} & {spec: b: 2}

// want: {"spec": {"a": 1, "b": 2}}
besideAClosedOne: {#Closed, #Open, spec: a: 1} & {spec: b: 2}

// want: {"spec": {"a": 1, "b": 2}}
metASecondTime: #Open & {#Open, spec: a: 1} & {spec: b: 2}

// want: error cue/field-not-allowed at closedDefinition.spec.b
closedDefinition: {#Closed, spec: a: 1} & {spec: b: 2}

// want: error cue/field-not-allowed at fieldOfTheDefinition.labels.team
fieldOfTheDefinition: {#Labelled, spec: a: 1} & {labels: team: "x"}

// want: error cue/field-not-allowed at ownDots.spec.b
ownDots: {#Open, spec: a: 1, ...} & {spec: b: 2}

// want: error cue/field-not-allowed at dotsOfAnInnerStruct.spec.b
dotsOfAnInnerStruct: {#Open, {spec: a: 1, ...}} & {spec: b: 2}

// want: error cue/field-not-allowed at byReference.spec.b
byReference: _base & {spec: b: 2}
_base: {#Open, spec: a: 1}

// want: {"a": {}, "b": {}}
patternOfAnotherOperand: (#Add & {resources: b: {}}).resources
#Step: {#Open, resources: [string]: {}}
#Add: #Step & {#Open, resources: a: {}}
