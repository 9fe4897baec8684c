name: "shop" // One.
replicas:3    // Two.
größe :   1

port?:80 @go(Port)   @json(port)
timeout!:  30 @go(Timeout)
tags: ["a"] // A list is not aligned.
x: 1
limits: {cpu: 1, memory: 2}
longer: close({})
y: 2
a: b: 1
aaa: bbb: 2
c: d: e: 3
f:
    1
g:
 h:
  i: 2
#A: 1
commented: 2 // A blank line parts this from a definition.
embedded
alsoCommented: 3 // And from anything that is no field.
one: 1, two: 2
aVeryLongLabel: f(
1,
2)
inner: tagged: 1 @go(Tagged)
outer:
// Braces are added.
documented: 1
