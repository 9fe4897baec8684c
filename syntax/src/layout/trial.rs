//! Trying edits by parsing their result. Many rules are in no grammar file, such as that `try` needs
//! a clause or a setter a parameter, and the parser is the one place that knows them all.

use rowan::{SyntaxNode, TextRange, TextSize};

use super::trivia::any_kind;
use crate::{Any, AnyKind, Grammar, Language, Options, Parse, TextEdit, apply_edits, cue};

/// As much of a file as it takes to judge edits within one range of it.
pub(super) struct Trial {
    /// The top-level node around the range, after what sets the file's version and experiments. For
    /// a range that is not within one such node, the whole file.
    text: String,
    /// How many bytes of the file before the range are not in `text`.
    omitted: TextSize,
    /// A tree does not say which of Sass's syntaxes it is of. These have the fewest errors.
    languages: Vec<Language>,
    errors: usize,
}

impl Trial {
    pub(super) fn new<G: Grammar>(node: &SyntaxNode<G>, range: TextRange) -> Self {
        let root = node.ancestors().last().unwrap_or_else(|| node.clone());
        let item = root.child_or_token_at_range(range).and_then(|child| child.into_node());
        let is_attribute = |node: &SyntaxNode<G>| {
            any_kind::<G>(node.kind()) == AnyKind::Cue(cue::SyntaxKind::ATTRIBUTE)
        };
        let first = root.children().find(|child| !is_attribute(child));
        let (text, omitted) = match (first, item) {
            (Some(first), Some(item))
                if first.index() <= item.index() && is_inside(range, &item) =>
            {
                let prelude = TextRange::up_to(first.text_range().start());
                let omitted = item.text_range().start() - prelude.end();
                (format!("{}{item}", root.text().slice(prelude)), omitted)
            }
            _ => (root.to_string(), 0.into()),
        };
        let candidates: &[_] = match any_kind::<G>(root.kind()) {
            AnyKind::Dart(_) => &[Language::Dart],
            AnyKind::Sass(_) => &[Language::Scss, Language::Sass, Language::Css],
            AnyKind::Cue(_) => &[Language::Cue],
        };
        let mut counts: Vec<_> =
            candidates.iter().map(|&it| (it, count_errors(&text, it))).collect();
        let errors = counts.iter().map(|&(_, count)| count).min().unwrap_or(0);
        // The indented syntax allows a `;` too, but few who write it use one.
        let is_scss = counts[0] == (Language::Scss, errors) && text.contains(';');
        counts.retain(|&(it, count)| count == errors && !(is_scss && it == Language::Sass));
        Trial { text, omitted, languages: counts.into_iter().map(|(it, _)| it).collect(), errors }
    }

    /// Where a range of the file lies in the trees of [`Self::parses`], edits aside.
    pub(super) fn locate(&self, range: TextRange) -> Option<TextRange> {
        range.checked_sub(self.omitted)
    }

    /// The edited text's tree in each syntax in which the edits add no error.
    pub(super) fn parses(&self, edits: &[TextEdit]) -> Vec<(Language, Parse<Any>)> {
        let Some(text) = self.edited(edits) else { return Vec::new() };
        let parse = |&language| (language, crate::parse(&text, language, &Options::default()));
        self.languages.iter().filter(|&&it| self.is_no_worse(&text, it)).map(parse).collect()
    }

    fn allows(&self, edits: &[TextEdit]) -> bool {
        // Nearly all CSS is SCSS, while as CSS an at-rule of Sass could hold anything.
        let is_scss = self.languages.contains(&Language::Scss);
        let mut strictest = self.languages.iter().filter(|&&it| !(is_scss && it == Language::Css));
        self.edited(edits).is_some_and(|text| strictest.any(|&it| self.is_no_worse(&text, it)))
    }

    fn is_no_worse(&self, text: &str, language: Language) -> bool {
        count_errors(text, language) <= self.errors
    }

    fn edited(&self, edits: &[TextEdit]) -> Option<String> {
        let locate =
            |edit: &TextEdit| Some(TextEdit::replace(self.locate(edit.range)?, &edit.text));
        apply_edits(&self.text, edits.iter().map(locate).collect::<Option<Vec<_>>>()?).ok()
    }
}

/// `edits`, unless they would add a syntax error to the file of `node`.
pub(super) fn checked<G: Grammar>(
    node: &SyntaxNode<G>,
    edits: Vec<TextEdit>,
) -> Option<Vec<TextEdit>> {
    let range = edits.iter().map(|edit| edit.range).reduce(TextRange::cover);
    range.is_none_or(|range| Trial::new(node, range).allows(&edits)).then_some(edits)
}

/// At either end of a node, an edit could bear on its neighbour.
fn is_inside<G: Grammar>(range: TextRange, node: &SyntaxNode<G>) -> bool {
    node.text_range().start() < range.start() && range.end() < node.text_range().end()
}

fn count_errors(text: &str, language: Language) -> usize {
    let diagnostics = crate::check(text, language, &Options::default());
    diagnostics.iter().filter(|found| found.is_error()).count()
}
