use tercet_analysis::editor::{FoldKind, Symbol};

use super::Editor;

fn outline(symbols: &[Symbol]) -> String {
    let shown = |it: &Symbol| match &it.children[..] {
        [] => format!("{:?} {}", it.kind, it.name),
        children => format!("{:?} {} [{}]", it.kind, it.name, outline(children)),
    };
    symbols.iter().map(shown).collect::<Vec<_>>().join(", ")
}

fn symbols(name: &str, text: &str) -> String {
    let it = Editor::new(&[(name, text)]);
    outline(&it.snapshot.symbols(&it.path).unwrap())
}

fn folds(name: &str, text: &str) -> Vec<(u32, u32, FoldKind)> {
    let it = Editor::new(&[(name, text)]);
    it.snapshot
        .folds(&it.path)
        .unwrap()
        .iter()
        .map(|it| (it.first_line, it.last_line, it.kind))
        .collect()
}

#[test]
fn symbols_nest_and_leave_out_locals() {
    assert_eq!(
        symbols(
            "a.dart",
            "var a, b; class C { C.n(); int x = 0; f(p) { var local; } } enum E { one }"
        ),
        "Variable a, Variable b, Class C [Constructor C.n, Field x, Method f], Enum E [EnumValue one]"
    );
    assert_eq!(
        symbols(
            "a.scss",
            "$a: 0; @function f() { $local: 1; @return 1 } .a,\n.b { @media print { i { top: 0 } } }"
        ),
        "Variable $a, Function f, Rule .a, .b [Rule @media print [Rule i]]"
    );
    assert_eq!(
        symbols("a.cue", "#A: {b: c: 1}\n\"d-e\": 2\nlet f = 3"),
        "Type #A [Field b [Field c]], Field d-e, Variable f"
    );
}

#[test]
fn a_search_gives_the_best_matches_first() {
    let it = Editor::new(&[
        ("a.dart", "class BigCart {} class Shop { var cart; }"),
        ("b.scss", "$cart-gap: 0;"),
        ("c.cue", "cart: 1"),
    ]);
    let found = it
        .snapshot
        .search_symbols(&["/p".into()], "cart", |file| !file.ends_with("c.cue"))
        .unwrap();
    let shown: Vec<_> = found.iter().map(|found| it.shown(&found.place)).collect();
    assert_eq!(shown, ["a.dart:1 cart", "b.scss:1 $cart-gap", "a.dart:1 BigCart"]);
    assert_eq!(found[0].container.as_deref(), Some("Shop"));
}

#[test]
fn folds_leave_the_closing_line_in_sight() {
    use FoldKind::{Code, Comment, Imports};
    let dart = "import 'a';\nimport 'b';\n// One.\n// Two.\nf() {\n  g([\n    1]);\n}\n";
    assert_eq!(
        folds("a.dart", dart),
        [(0, 1, Imports), (2, 3, Comment), (4, 6, Code), (5, 6, Code)]
    );
    assert_eq!(
        folds("a.sass", "a\n  top: 0\n  left: 0\n\nb\n  top: 0\n"),
        [(0, 2, Code), (4, 5, Code)]
    );
    assert_eq!(folds("a.cue", "a: {\r\n\tb: 1\r\n}\r\nc: {d: 1}"), [(0, 1, Code)]);
}

#[test]
fn a_selection_grows_by_the_syntax() {
    let it = Editor::new(&[("a.cue", "a: [‸one + 2]\nb: 1")]);
    let ranges = it.snapshot.selections(&it.path, &[it.offset]).unwrap().remove(0);
    let texts: Vec<_> = ranges.into_iter().map(|range| it.slice(range)).collect();
    assert_eq!(texts, ["one", "one + 2", "[one + 2]", "a: [one + 2]", "a: [one + 2]\nb: 1"]);
}
