//! Every form of a Dart expression, type and pattern is accepted in every place that takes one.
//! Lookahead and recovery go by the tokens nearby, so it is a pairing that shows a fault in them.

use tercet_syntax::{Language, Options};
use tercet_tests::verify;

#[track_caller]
fn accepts_each_pairing(places: &[&str], forms: &[&str]) {
    let texts = places.iter().flat_map(|place| forms.iter().map(|form| place.replace('•', form)));
    let fault = |text: String| match verify(&text, Language::Dart, &Options::default()) {
        Ok(parse) => Some(format!("{text}: {}", parse.diagnostics().first()?)),
        Err(fault) => Some(format!("{text}: {fault}")),
    };
    assert_eq!(texts.filter_map(fault).collect::<Vec<_>>().join("\n"), "");
}

#[test]
fn expressions() {
    let places = [
        "var x = •, y;",
        "f([x = •]) => •;",
        "@A(•) class B { B() : super(•), assert(•); }",
        "var x = [•, ...•, if (•) • else •];",
        "var x = {•: •, for (final y in •) •: •};",
        "var x = (•, y: •);",
        "var x = y ? • : •;",
        "var x = y[•] = •;",
        "var x = '${•}';",
        "var x = switch (•) { _ => •, _ => • };",
        "f() { for (var x in •) {} }",
        "f() async { await for (final T x in •) {} }",
        "f() { for (x in •) {} }",
        "f() { for (final (x, y) in •) {} }",
        "f() { for (var x = •; •; •) {} }",
        "f() { if (• case _ when •) {} }",
        "f() { do {} while (•); return •; }",
        "f() sync* { yield •; yield* •; throw •; }",
        "f() { final x = •; late T y = •; var [z] = •; }",
        "enum E { x(•) }",
    ];
    let forms = [
        "a",
        "on",
        "get",
        "a.b",
        "(a)",
        "(a as B).c",
        "(a, b)",
        "()",
        "{1}",
        "{}",
        "[a]",
        "<A>[]",
        "<A, B>{}",
        ".a",
        ".new()",
        "const A()",
        "const (1,)",
        "new A.b()",
        "-a",
        "!a",
        "++a",
        "a!",
        "a?.b",
        "a?[b]",
        "#a",
        "'a' 'b'",
        "1.5",
        "a<B>(c)",
        "A<B>.c",
        "a < b",
        "a >> b",
        "a is B",
        "a is! (B, C)",
        "a as B?",
        "a as B > c",
        "a <= b is C",
        "a as Function < b",
        "a++!",
        "() => a..b = c",
        "a ?? b",
        "a ? b : c",
        "a = b",
        "() {}",
        "(a) => a",
        "<T>(T a) async {}",
        "switch (a) { _ => b }",
        "throw a",
        "this.a",
        "super.a",
        "null",
    ];
    accepts_each_pairing(&places, &forms);
}

#[test]
fn a_question_mark_leaves_a_colon_to_its_owner() {
    let places = [
        "var x = {•: ?y};",
        "var x = {•..y(): z};",
        "f() { if (x case {•: _}) {} }",
        "f() { switch (x) { case _ when •..y(): } }",
    ];
    accepts_each_pairing(&places, &["a?[b]", "a?[b]?[c]", "a is B ? c : d"]);
}

#[test]
fn what_the_analyzers_parser_refuses() {
    for (text, message) in [
        ("var x = a < b as C < d;", "`<` cannot follow a comparison"),
        ("var x = a as B is C;", "`is` cannot follow a test or a cast"),
        ("var x = a as B + c;", "`+` cannot follow a test or a cast"),
        ("var x = a..b++!;", "a cascade cannot use `++` or `--`"),
        ("f() { a..b = [c] = d; }", "only a variable, a property or an index can be assigned to"),
        ("f() { switch (a) { case when: } }", "a name in a pattern cannot be `when`"),
        ("f() { [as] = a; }", "a name in a pattern cannot be `as`"),
        ("f() { [int _] = a; }", "a pattern assignment cannot declare a variable"),
        ("extension on A { int f(); }", "expected a function body, found `;`"),
    ] {
        let parse = verify(text, Language::Dart, &Options::default()).unwrap();
        let messages: Vec<_> = parse.diagnostics().iter().map(|found| &found.message).collect();
        assert_eq!(messages, [message], "{text}");
    }
}

#[test]
fn types() {
    let places = [
        "• x;",
        "final • x = y;",
        "• f(• x, {required • y}) {}",
        "• get x => y;",
        "class A { static • x; • operator +(• y); • f<T>(); }",
        "class A<T extends •> { A(• this.x); }",
        "typedef A = •;",
        "extension on • {}",
        "extension type A(• x) {}",
        "var x = <•>[];",
        "var x = f<•, •>();",
        "var x = y is • && z;",
        "var x = (y as •).z;",
        "var x = y is • ? a : b;",
        "var f = (• x) => x;",
        "f() { • x = y; • g() {} }",
        "f() { for (• x in y) {} for (• x = y;;) {} }",
        "f() { try {} on • catch (e) {} }",
        "f() { if (x case • y) {} var (• z,) = x; }",
        "(•, {• y}) x;",
        "• Function(•) x;",
    ];
    let forms = [
        "A",
        "A?",
        "p.A",
        "dynamic",
        "Function",
        "A<B<C>>",
        "A<B?>?",
        "()",
        "(A,)",
        "(A, B)?",
        "({A a})",
        "void Function()",
        "Function(A)?",
        "A Function<T>(T, [B b])",
        "(A, B) Function()",
    ];
    accepts_each_pairing(&places, &forms);
}

#[test]
fn patterns() {
    let places = [
        "f() { if (x case •) {} }",
        "f() { switch (x) { case • when y: case •: } }",
        "var x = switch (y) { • => 1, • when z => 2 };",
        "var x = [if (y case [•, ...•]) 1];",
        "f() { if (x case {1: •} || A(y: •) || (•, y: •) || (•)) {} }",
    ];
    let forms = [
        "_",
        "a",
        "p.A.b",
        ".a",
        "-1",
        "'a'",
        "#a",
        "null",
        "const A()",
        "const [1]",
        "var a",
        "final a",
        "A a",
        "final A? a",
        "A _",
        "> 1",
        "== a",
        "a?",
        "a!",
        "a as B",
        "a || b",
        "a && b",
        "[]",
        "<A>[a]",
        "{1: a}",
        "()",
        "(a, b)",
        "(:var a)",
        "A()",
        "p.A<B>(:final c)",
    ];
    accepts_each_pairing(&places, &forms);
}
