//! The path of the field that a fault in loading lies in.

use tercet_resolve::Resolver;
use tercet_syntax::cue::{self, SyntaxNode, ast};
use tercet_syntax::{AstNode, TextRange};

use crate::error::Error;
use crate::ir::Label;

/// The trees are gone by now, so each file with a fault is parsed again.
pub(super) fn with_paths(mut error: Error, resolver: &Resolver) -> Error {
    for failures in error.0.chunk_by_mut(|a, b| a.report.path == b.report.path) {
        let report = &failures[0].report;
        let root =
            cue::parse(report.source.text(), &resolver.syntax_options(&report.path)).syntax();
        for failure in failures {
            let range = failure.report.diagnostics.first().map(|it| it.range);
            failure.path = range.and_then(|range| path_at(&root, range)).unwrap_or_default();
        }
    }
    error
}

/// As far down as the steps are known without evaluating.
fn path_at(root: &SyntaxNode, range: TextRange) -> Option<String> {
    let element = root.text_range().contains_range(range).then(|| root.covering_element(range))?;
    let innermost = element.as_node().cloned().or_else(|| element.parent())?;
    let nodes: Vec<_> = innermost.ancestors().collect();
    let mut steps = Vec::new();
    for node in nodes.into_iter().rev() {
        if let Some(list) = node.parent().and_then(ast::ListLit::cast) {
            steps.extend(
                list.elements().position(|it| *it.syntax() == node).map(|it| it.to_string()),
            );
        }
        if let Some(field) = ast::Field::cast(node) {
            let Some(name) = field.static_label() else { break };
            let is_regular = field.label_kind() == Some(ast::LabelKind::Regular);
            steps.push(if is_regular {
                Label::regular(&name).to_string()
            } else {
                name.to_string()
            });
        }
    }
    Some(steps.join("."))
}
