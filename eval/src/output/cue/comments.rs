//! Finds the doc comments of fields. Loading drops comments, so a file is parsed again when its first is asked for.
//!
//! ```text
//! // This belongs to `b`, the last field of the shorthand.
//! a: b: 1
//! ```

use rustc_hash::FxHashMap;
use tercet_syntax::cue::ast::{self, Decl, FieldValue};
use tercet_syntax::cue::{self, SyntaxKind, SyntaxToken};
use tercet_syntax::{AstNode, Kind, TextRange};

use super::tree::Comment;
use crate::formats::Format;
use crate::ir::{Declaration, File, Span, Struct};
use crate::output::report::Files;

/// The comments of one file's fields, by the range of each field's value.
type ByValue = FxHashMap<TextRange, Vec<Comment>>;

pub(super) struct Comments<'p> {
    files: &'p Files<'p>,
    by_file: FxHashMap<u32, ByValue>,
}

impl<'p> Comments<'p> {
    pub(super) fn new(files: &'p Files<'p>) -> Self {
        Comments { files, by_file: FxHashMap::default() }
    }

    /// Those of the declarations that give a field these values. One that is repeated counts once.
    pub(super) fn of_field(&mut self, values: impl Iterator<Item = Span>) -> Vec<Comment> {
        let mut found: Vec<Comment> = Vec::new();
        for value in values {
            let Some(file) = self.files.file(value.file) else { continue };
            let in_file = self.by_file.entry(file.id).or_insert_with(|| of_cue_file(file));
            for comment in in_file.get(&value.range).into_iter().flatten() {
                if found.iter().all(|known| known.lines != comment.lines) {
                    found.push(comment.clone());
                }
            }
        }
        found
    }

    /// Takes in the comments above the keys of `source`, if it is a mapping in a YAML file.
    pub(super) fn read_yaml_keys(&mut self, source: &Struct) {
        let is_yaml = |file: &&File| Format::from_path(&file.path) == Some(Format::Yaml);
        let Some(file) = self.files.file(source.span.file).filter(is_yaml) else { return };
        for declaration in &source.declarations {
            if let Declaration::Field(_, field) = declaration
                && let Some(before) =
                    file.source.text().get(..field.label_span.range.start().into())
                && let Some(comment) = above_yaml_key(before)
            {
                let in_file = self.by_file.entry(file.id).or_default();
                in_file.insert(field.value.span.range, vec![comment]);
            }
        }
    }
}

/// `before` is all the text before the key.
fn above_yaml_key(before: &str) -> Option<Comment> {
    let above = before.trim_end_matches([' ', '-']).strip_suffix('\n')?;
    let column = before.len() - above.len() - 1;
    // A line that is indented further may be the end of a block scalar.
    let comment = |line: &str| {
        let text = line.trim_start_matches(' ');
        let body = text.strip_prefix('#').filter(|_| line.len() - text.len() <= column)?;
        Some(format!("//{}", body.trim_end_matches('\r').replace('\u{feff}', "")))
    };
    let mut lines: Vec<_> = above.rsplit('\n').map_while(comment).collect();
    let follows_blank_line =
        above.rsplit('\n').nth(lines.len()).is_some_and(|it| it.trim().is_empty());
    lines.reverse();
    (!lines.is_empty()).then_some(Comment { lines, follows_blank_line, is_below: false })
}

fn of_cue_file(file: &File) -> ByValue {
    let (text, mut found) = (file.source.text(), ByValue::default());
    if file.is_data || !text.contains("//") {
        return found;
    }
    let tree = cue::parse(text, &Default::default()).tree();
    let mut add = |field: &ast::Field, comment: Option<Comment>| {
        if let Some((comment, value)) = comment.zip(documented_value(field.clone())) {
            found.entry(value).or_default().push(comment);
        }
    };
    for node in tree.syntax().descendants() {
        if let Some(field) = ast::Field::cast(node.clone()) {
            let is_shorthand = node.parent().is_some_and(|it| it.kind() == SyntaxKind::FIELD);
            let mut tokens = std::iter::successors(node.first_token(), SyntaxToken::next_token);
            let first = tokens.find(|token| !token.kind().is_trivia()).filter(|_| !is_shorthand);
            add(&field, first.and_then(|token| above(&token)));
        } else if let Some(literal) = ast::StructLit::cast(node.clone())
            && let Some(Decl::Field(last)) = literal.declarations().last()
        {
            let comment = node.last_token().and_then(|brace| above(&brace));
            add(&last, comment.map(|comment| Comment { is_below: true, ..comment }));
        }
    }
    found
}

/// The comments that have lines of their own directly above `token`.
fn above(token: &SyntaxToken) -> Option<Comment> {
    let (mut lines, mut line_ends) = (Vec::new(), 0);
    let mut earlier = std::iter::successors(token.prev_token(), SyntaxToken::prev_token);
    while line_ends < 2 {
        match earlier.next() {
            Some(space) if space.text().trim().is_empty() => {
                line_ends += space.text().matches('\n').count()
            }
            Some(comment) if comment.kind().is_trivia() && begins_line(&comment) => {
                lines.push(comment.text().trim_end_matches('\r').to_owned());
                line_ends = 0;
            }
            _ => break,
        }
    }
    lines.reverse();
    let follows_blank_line = line_ends > 1;
    (!lines.is_empty()).then_some(Comment { lines, follows_blank_line, is_below: false })
}

fn begins_line(token: &SyntaxToken) -> bool {
    let earlier = std::iter::successors(token.prev_token(), SyntaxToken::prev_token);
    let mut on_line = earlier.take_while(|it| !it.kind().is_trivia() || !it.text().contains('\n'));
    on_line.all(|it| it.kind().is_trivia())
}

/// The range that lowering gives to the value of the field that a comment on `field` belongs to.
fn documented_value(mut field: ast::Field) -> Option<TextRange> {
    let mut value = loop {
        match field.value()? {
            FieldValue::Field(inner) if inner.static_label().is_some() => field = inner,
            FieldValue::AliasExpr(alias) => break alias.expr()?.syntax().clone(),
            other => break other.syntax().clone(),
        }
    };
    while let Some(parenthesized) = ast::ParenExpr::cast(value.clone()) {
        value = parenthesized.expr()?.syntax().clone();
    }
    Some(value.text_range())
}
