empty: [ ]
emptyOverLines: [
]
oneLine: [ 1,2 ,3, ]
commas: [
1,
2
]
noCommas: [
1,
2
3, 4,
]
single: [
1
]
singleWithComma: [
1,
]
hugging: [{
a: 1
}, {
b: 2
}]
nested: [
[
1, 2,
],
{
a: 1
},
]
open: [1, ...int]
openToAll: [..._]
yielded: [for x in oneLine if x > 1 {x}]
aligned: [
1, // One.
1000, // A thousand.
]
