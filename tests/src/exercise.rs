//! Runs all that reads a text, for the fuzz targets and property tests.

use tercet_resolve::{MemoryFileSystem, Resolver};
use tercet_syntax::{
    Any, CssRules, CueGrammar, Language, NodeExt, Options, Parse, cue, dart, sass,
};

use crate::verify;

/// Panics if `text`, in any of `languages`, breaks an invariant or makes a library panic.
pub fn exercise(text: &str, languages: &[Language]) {
    let mut other = Options::default();
    other.dart_version = "2.9".parse().ok();
    (other.css_rules, other.cue_grammar) = (CssRules::Year2018, CueGrammar::Spec);
    other.generic_css = text.len().is_multiple_of(8);
    // The text itself chooses, so that a fuzzer reaches both at the price of one.
    let options = if text.len().is_multiple_of(4) { other } else { Options::default() };
    for &language in languages {
        let parse = verify(text, language, &options)
            .unwrap_or_else(|fault| panic!("{fault}\nin this {language:?}: {text:?}"));
        read_values(&parse);
        edit(text, language, &crate::parse(language, text));
        resolve(text, language);
    }
}

/// Calls the hand-written accessors, which slice text.
fn read_values(parse: &Parse<Any>) {
    if let Some(parse) = parse.downcast::<dart::Dart>() {
        parse.all::<dart::ast::StringExpr>().for_each(|node| drop(node.parts()));
        parse.all::<dart::ast::Shorthand>().for_each(|node| drop(node.expand(Some("p"))));
    }
    if let Some(parse) = parse.downcast::<sass::Sass>() {
        parse.all::<sass::ast::Name>().for_each(|node| drop(node.value()));
        parse.all::<sass::ast::StringLiteral>().for_each(|node| drop(node.value()));
        parse.all::<sass::ast::NumberLiteral>().for_each(|node| _ = (node.value(), node.unit()));
        parse.all::<sass::ast::UseRule>().for_each(|node| drop(node.namespace()));
    }
    if let Some(parse) = parse.downcast::<cue::Cue>() {
        parse.all::<cue::ast::StringExpr>().for_each(|node| drop(node.parts()));
        parse.all::<cue::ast::NumberLiteral>().for_each(|node| drop(node.value()));
        parse.all::<cue::ast::Attribute>().for_each(|node| drop(node.arguments()));
    }
}

fn edit(text: &str, language: Language, parse: &Parse<Any>) {
    // From a place that the text chooses, so that all of a long one is reached in time.
    let nodes: Vec<_> = parse.syntax().descendants().collect();
    for node in nodes.iter().cycle().skip(text.len()).step_by(7).take(nodes.len().min(4)) {
        _ = (node.documentation(), node.blank_lines_before());
        crate::try_edits(text, language, node);
    }
}

fn resolve(text: &str, language: Language) {
    let path = format!("/p/lib/a.{}", language.extension());
    let files = [(&*path, text), ("/p/pubspec.yaml", "name: p")];
    let resolver = Resolver::new(MemoryFileSystem::from_iter(files), Default::default());
    for found in resolver.check(&path).diagnostics {
        let bytes = std::ops::Range::<usize>::from(found.range);
        assert!(text.get(bytes).is_some() || found.code.name().starts_with("input/"), "{found:?}");
    }
}
