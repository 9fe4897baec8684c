// @dart=3.12
// dart format width=40
enum A { a, b, }
enum B { a, b,; const B(); }
f(a, {b,}) { g(a, b,); g(a, b); [a,]; (a,); var (c, d,) = e; for (;; a, b,) {} }
