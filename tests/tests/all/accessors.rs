//! Every generated accessor is called, and gives the child that the grammar file says it does.

use std::collections::BTreeMap;

use tercet_syntax::Language::{self, Cue, Dart, Sass, Scss};
use tercet_syntax::rowan::SyntaxNode;
use tercet_syntax::{Any, AstNode, Kind, Options, cue, dart};
use tercet_tests::{call_accessors, golden_folder, grammar_of, samples};

/// Beside the goldens, the children that are too rare to be in one.
const RARE_CHILDREN: &[(Language, &str)] = &[
    (Dart, "#!/bin/dart\n@a import 'a'; @a export 'a' if (b) 'c'; @a part 'a';"),
    (Dart, "@a part of 'a';"),
    (Dart, "@A<B>.c() final class const A() { @a this; } abstract interface class A {}"),
    (Dart, "sealed class A {} mixin class A { @a external A(); A.b() : this.c = 1; }"),
    (Dart, "@a abstract base mixin class A<@a T> = B with C implements D;"),
    (Dart, "final class A = B with C; interface class A = B with C; sealed class A = B with C;"),
    (
        Dart,
        "@a base mixin A<T> implements B {} @a extension on A {} @a extension type A<T>(B c) {}",
    ),
    (Dart, "@a enum const A<T>() with B implements C { @a d }"),
    (Dart, "@a typedef A<T>(); @a typedef A = (@a B,);"),
    (Dart, "class A { @a external static f(@a g<T>()); @a external static get a; }"),
    (Dart, "class A { @a external static void set a(b); @a external operator +<T>(a); }"),
    (Dart, "class A { @a abstract covariant var a; external var b; }"),
    (Dart, "f() native; f() native => 1; f() native {}"),
    (Dart, "f() sync* { for (@a const A a in b) break c; for (a in b) {} for (var [a] in b) {} }"),
    (
        Dart,
        "f() async { @a var [a] = [await for (a in b) ...c?.d]; return const <A>{const (), #void}; }",
    ),
    (Dart, "f() { switch (a) { case <A>[final A _, var _] || <A, B>{} when b: } }"),
    (Dart, "var a = [const A(), new A#.b, c#+];"),
    (Scss, "@use 'a' as *; @forward 'a' show b; @import 'a' b c d, e; @#{a} url(b);"),
    (Scss, "[*|a] { @include b; }"),
    (Sass, "\\a\n  b: c"),
    (Cue, "[a,]: b[0,]"),
];

/// Nodes that match their rules.
fn whole_nodes() -> Vec<(Language, SyntaxNode<Any>)> {
    let goldens = samples(["dart/ok", "sass/ok", "cue/ok"].map(|name| golden_folder().join(name)));
    let is_for_defaults =
        |sample: &&tercet_tests::Sample| !sample.text.contains("generic-css=true");
    let texts =
        goldens.iter().filter(is_for_defaults).map(|sample| (sample.language, &*sample.text));
    let nodes = |(language, text)| {
        let root = tercet_syntax::parse(text, language, &Options::default()).syntax();
        root.descendants().map(move |node| (language, node))
    };
    texts.chain(RARE_CHILDREN.iter().copied()).flat_map(nodes).collect()
}

/// The accessor that gives each child, by the child's index.
fn givers(node: &SyntaxNode<Any>) -> BTreeMap<usize, &'static str> {
    let answers = call_accessors(node).into_iter();
    answers.flat_map(|(name, children)| children.into_iter().map(move |at| (at, name))).collect()
}

#[test]
fn each_child_comes_from_the_accessor_that_its_rule_names() {
    for (language, node) in whole_nodes() {
        let givers = givers(&node);
        let code = node.children_with_tokens().filter(|child| !child.kind().is_trivia());
        let children: Vec<_> =
            code.map(|child| (child.kind().name(), givers.get(&child.index()).copied())).collect();
        let kind = node.kind().name();
        assert!(grammar_of(language).matches_accessors(kind, &children), "{kind}: {children:?}");
    }
}

#[test]
fn each_accessor_gives_a_child_somewhere() {
    let mut has_given = BTreeMap::new();
    for (language, node) in whole_nodes() {
        for (name, children) in call_accessors(&node) {
            let key = format!("{} {:?}.{name}", grammar_of(language).language, node.kind());
            *has_given.entry(key).or_insert(false) |= !children.is_empty();
        }
    }
    has_given.retain(|_, has_given| !*has_given);
    assert_eq!(Vec::from_iter(has_given.into_keys()), [""; 0]);
}

#[test]
fn without_one_child_no_accessor_gives_that_of_another() {
    for (_, node) in whole_nodes() {
        let whole = givers(&node);
        for gone in node.children_with_tokens().map(|child| child.index()) {
            let broken = SyntaxNode::new_root(node.green().remove_child(gone));
            for (name, children) in call_accessors(&broken) {
                for at in children.into_iter().map(|at| at + usize::from(at >= gone)) {
                    assert!(whole.get(&at).is_none_or(|&own| own == name), "{name} of {broken}");
                }
            }
        }
    }
}

#[test]
fn a_broken_file_lacks_just_what_it_lacks() {
    let parse = dart::parse("var a = c ? : b;", &Options::default());
    let conditional = parse.all::<dart::ast::ConditionalExpr>().next().unwrap();
    assert_eq!(conditional.then_branch(), None);
    assert_eq!(conditional.else_branch().unwrap().syntax().text(), "b");

    let parse = cue::parse("for k, in a {}", &Options::default());
    let clause = parse.all::<cue::ast::ForClause>().next().unwrap();
    assert_eq!((clause.key().unwrap().text(), clause.value()), ("k", None));
}
