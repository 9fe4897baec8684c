@experiment(try)

for k,v in source   if v>0{
(k): v
}
for x in xs,
let y=x+1
// Above a clause.
if y > 1 &&
y < 9
{"\(x)": y}
if a {b: 1}else{b: 2}
for x in xs {x} fallback {
none: true
}
try   x=a?{x}
if a {
}
