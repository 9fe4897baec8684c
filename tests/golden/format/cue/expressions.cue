@experiment(explicitopen,aliasv2,try)

sum: 1+2*3-4/5
compared: a+b==c*d&&!e||f
parenthesized: (a+b)*c
doubled: (((a+b)))
oneArgument: f(a+b)
twoArguments: f(a+b,c * d)
indexed: a[i + 1][j]
sliced: a[i + 1:j] + a[ :j] + a[i+1:]
slicedAlone: a[i + 1:j]
signs: f(a - -b + c, a + +b, a / *b, - -a)
bounds: >= 0&<= 10& != 5 & =~ "a"
disjunction: *"a"|
"b" |

"c"
selected: a . b . "c"
selectedOverLines: a.
b
numberSelected: 1 .a
spaced: f (a) [0]
numbers: [.5, 1., 1.E3, 1E3, 1.K, .5K, 0xEE, 0xAE, 1_000]
opened: #A ...
short~X: X
both ~( K , V ): K
optional: {try {a: b? + c.d?} else {a: 0}}
