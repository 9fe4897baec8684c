//! The one walk of a tree that all rules share.

use tercet_syntax::rowan::SyntaxNode;
use tercet_syntax::{Diagnostic, Grammar, Language};

use crate::context::Context;
use crate::rule::{Rule, Visit, Visitor};

pub(crate) fn findings(context: &Context, language: Language, rules: &[Rule]) -> Vec<Diagnostic> {
    let (mut dart, mut sass, mut cue, mut found) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for rule in rules {
        match rule.visitor {
            Visitor::Dart(kinds, visit) => dart.push((kinds, visit)),
            Visitor::Sass(kinds, visit) => sass.push((kinds, visit)),
            Visitor::Cue(kinds, visit) => cue.push((kinds, visit)),
            Visitor::File(visit) => visit(context, &mut found),
            Visitor::Pubspec(_) | Visitor::Nothing => {}
        }
    }
    match language {
        Language::Dart => walk(context, &dart, &mut found),
        Language::Scss | Language::Sass => walk(context, &sass, &mut found),
        Language::Cue => walk(context, &cue, &mut found),
        _ => {}
    }
    found
}

type NodeVisitor<'a, G> = (&'a [<G as tercet_syntax::rowan::Language>::Kind], Visit<SyntaxNode<G>>);

fn walk<G: Grammar>(context: &Context, visitors: &[NodeVisitor<G>], found: &mut Vec<Diagnostic>) {
    let Some(parse) = context.parse().downcast::<G>() else { return };
    let index = |kind| usize::from(G::kind_to_raw(kind).0);
    let mut by_kind = Vec::<Vec<Visit<SyntaxNode<G>>>>::new();
    for &(kinds, visit) in visitors {
        for &kind in kinds {
            by_kind.resize_with(by_kind.len().max(index(kind) + 1), Vec::new);
            by_kind[index(kind)].push(visit);
        }
    }
    for node in parse.syntax().descendants() {
        for visit in by_kind.get(usize::from(node.green().kind().0)).into_iter().flatten() {
            visit(&node, context, found);
        }
    }
}
