//! Inputs that are known to make parsers slow, or to overflow their stacks.

use tercet_syntax::Language::{self, Css, Cue, Dart, Sass, Scss};

/// A text that grows by repeating: `«` and `»` enclose each part that repeats.
#[derive(Clone, Copy, Debug)]
pub struct Shape(pub Language, pub &'static str);

impl Shape {
    /// The text with each part `count` times.
    pub fn repeated(self, count: usize) -> String {
        let parts = self.1.split(['«', '»']).enumerate();
        parts.map(|(index, part)| part.repeat(if index % 2 == 1 { count } else { 1 })).collect()
    }

    /// The text at about `size` bytes.
    pub fn sized(self, size: usize) -> String {
        self.repeated(size / (self.repeated(2).len() - self.repeated(1).len()))
    }
}

/// Valid however long they are.
pub const FLAT_SHAPES: &[Shape] = &[
    Shape(Dart, "var a = «b + »c;"),
    Shape(Dart, "var a = b«..c()»;"),
    Shape(Dart, "var a = '«text $b »';"),
    Shape(Dart, "/* «/* nested */ »*/"),
    Shape(Dart, "var a = f(«b < c, »);"),
    Shape(Dart, "var a = [«b ? [c] : d, »];"),
    Shape(Dart, "«/// line\n»var a;"),
    Shape(Scss, "$a: «$b + »1;"),
    Shape(Scss, "a { «b:c;»}"),
    Shape(Scss, "a { b«:c» {} }"),
    Shape(Scss, "a { b: '«text »'; /* «text » */ }"),
    Shape(Scss, "@if a {}« @else if b {}»"),
    Shape(Sass, "a\n«\n  // line\n»  b: c"),
    Shape(Css, "«a{b:url(c)}»"),
    Shape(Cue, "a: «\"b\" | »c"),
    Shape(Cue, "a: \"\"\"\n«\tline \\(b)\n»\t\"\"\""),
    Shape(Cue, "«// line\n»a: 1«0»"),
];

/// Valid with 256 brackets.
pub const NESTED_SHAPES: &[Shape] = &[
    Shape(Dart, "var a = «(»b«)»;"),
    Shape(Dart, "var a = «[»«]»;"),
    Shape(Dart, "var a = «{b: »c«}»;"),
    Shape(Dart, "var a = «F(b: »c«)»;"),
    Shape(Dart, "var a = «() { return »b«; }»;"),
    Shape(Dart, "var a = «'${»b«}'»;"),
    Shape(Dart, "var a = «b ? [»c«] : d»;"),
    Shape(Dart, "var a = «switch (b) { _ => »c« }»;"),
    Shape(Dart, "«A<»B«>» a;"),
    Shape(Dart, "«(»A«,)» a;"),
    Shape(Dart, "«void Function(»«)» a;"),
    Shape(Dart, "f() {«if (a) {»«}»}"),
    Shape(Dart, "f() {«g() {»«}»}"),
    Shape(Dart, "f() { var «[»a«]» = b; }"),
    Shape(Scss, "«a {»«}»"),
    Shape(Scss, "«@media (a) {»«}»"),
    Shape(Scss, "$a: «(b: »c«)»;"),
    Shape(Scss, "$a: «f(»«)»;"),
    Shape(Scss, "$a: «if(sass($b): »c«)»;"),
    Shape(Scss, "$a: «'#{»b«}'»;"),
    Shape(Scss, "«:not(»a«)» {}"),
    Shape(Scss, "@supports «(»(a: b)«)» {}"),
    Shape(Scss, "a { --b: «{»«}»; }"),
    Shape(Cue, "«a: {»«}»"),
    Shape(Cue, "a: «[»«]»"),
    Shape(Cue, "a: «(»b«)»"),
    Shape(Cue, "a: «f(»«)»"),
    Shape(Cue, "a: «\"\\(»b«)\"»"),
    Shape(Cue, "«if a {»«}»"),
];

/// Valid with 1,000 links.
pub const CHAINED_SHAPES: &[Shape] = &[
    Shape(Dart, "var a = b«.c()»;"),
    Shape(Dart, "f() {«if (a) {} else »{}}"),
    Shape(Dart, "var a = [«if (b) c else »d];"),
    Shape(Cue, "a: b«.c()»"),
    Shape(Cue, "«a: »b"),
];

/// Invalid, or else too deep.
pub const BROKEN_SHAPES: &[Shape] = &[
    Shape(Dart, "var a = «a<»"),
    Shape(Dart, "«a<»"),
    Shape(Dart, "var a = «(»"),
    Shape(Dart, "var a = «b ? »"),
    Shape(Dart, "var a = «b ? c : »d;"),
    Shape(Dart, "var a = «b?[»«]»"),
    Shape(Dart, "var a = «b is C ? (»«)»"),
    Shape(Dart, "var a = «-»b"),
    Shape(Dart, "f() {«a.b.c d e;»}"),
    Shape(Dart, "«'open\n»"),
    Shape(Dart, "«'${»"),
    Shape(Dart, "«class A { f() {\n»"),
    Shape(Dart, "«@a »"),
    Shape(Dart, "«final »"),
    Shape(Dart, "«})»"),
    Shape(Dart, "«var a=1 2;»"),
    Shape(Dart, "import «a/»;"),
    Shape(Scss, "a { «b:»"),
    Shape(Scss, "a { «b:c(»"),
    Shape(Scss, "a { «b:c\n»"),
    Shape(Scss, "$a: «url(»"),
    Shape(Scss, "$a: «url(#{»"),
    Shape(Scss, "$a: «if(»"),
    Shape(Scss, "«#{»"),
    Shape(Scss, "«'open\n»"),
    Shape(Scss, "«a{b:;}»"),
    Shape(Scss, "«a { b {\n}\n»"),
    Shape(Scss, "@supports «(a (»"),
    Shape(Sass, "«a\n  b: (\n»"),
    Shape(Sass, "«@use\n\n»"),
    Shape(Css, "«a{b:$c}»"),
    Shape(Cue, "a: «(»"),
    Shape(Cue, "«a: {\n»"),
    Shape(Cue, "«\"open\n»"),
    Shape(Cue, "«#»\"«\"#»a"),
    Shape(Cue, "«@a(»"),
    Shape(Cue, "«a:1 2,»"),
];
