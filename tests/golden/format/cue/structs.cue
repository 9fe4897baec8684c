empty: {   }
emptyOverLines: {

}
oneLine: { a: 1,b: 2, }
opened: {a: 1
b: 2}
closed: {
a: 1}
closedAfterBracket: {
a: [1]}
blankLines: {


  a: 1



  b: 2

}
blankLineAfterBracket: {
a: {}

}
mixed: {
 #Base,let   X=1
 @attribute(x)
 [ Name=string ]: name: Name
 (X)  : 1
 ((X)): 2
 "\(X)-a" ? : 3
 A="quoted": A
 #"raw \ "label""#: 4
 value: V={v: V}
 ...
}
withLet: {let y = 1}
