var generic = f<a, b>(c);
var compared = g(a < b, c > d);
var instantiated = List<int>.new;
var indexed = a?[0];
var listed = a ? [0] : [1];
var typed = a is T ? b : c;
var function = <T>(T a) => a;
var record = (a, name: b);
