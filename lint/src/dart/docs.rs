//! Doc comments as the analyzer finds them. Unlike the tree, it lets blank lines and plain comments stand between a
//! doc comment and its declaration.

use tercet_syntax::TextSize;

use super::prelude::*;

/// One `/** */`, or a run of `///`.
pub(super) struct Doc {
    /// Never empty.
    pub(super) comments: Vec<TextRange>,
    /// What it documents.
    pub(super) owner: SyntaxNode,
}

pub(super) fn is_doc(comment: &str) -> bool {
    comment.starts_with("///") || comment.starts_with("/**") && comment != "/**/"
}

/// The doc comments that contain `wanted`, in the file whose node is `root`.
pub(super) fn docs_containing(wanted: &str, root: &SyntaxNode, cx: &Context) -> Vec<Doc> {
    if !cx.text().contains(wanted) {
        return Vec::new();
    }
    let has_wanted = |run: &&[TextRange]| run.iter().any(|it| cx.text_of(it).contains(wanted));
    let runs = cx.comments().chunk_by(|a, b| is_blank(a.end(), b.start(), cx)).filter(has_wanted);
    runs.filter_map(|run| Doc::among(run, owner_after(run, root, cx)?, cx)).collect()
}

/// A declaration's range from its doc comment on, which is where the analyzer reports a whole declaration.
pub(super) fn range_with_doc(declaration: &SyntaxNode, cx: &Context) -> TextRange {
    let range = declaration.code_range();
    Doc::of(declaration, cx).map_or(range, |doc| range.cover(doc.range()))
}

fn is_blank(start: TextSize, end: TextSize, cx: &Context) -> bool {
    cx.text_of(TextRange::new(start, end)).trim_start().is_empty()
}

/// The comments that only white space and other comments part from `offset`.
pub(super) fn comments_before<'c>(offset: TextSize, cx: &'c Context) -> &'c [TextRange] {
    let earlier = &cx.comments()[..cx.comments().partition_point(|it| it.end() <= offset)];
    let mut next = offset;
    let is_joined =
        |it: &&TextRange| is_blank(it.end(), std::mem::replace(&mut next, it.start()), cx);
    &earlier[earlier.len() - earlier.iter().rev().take_while(is_joined).count()..]
}

/// A doc comment may stand after a declaration's annotations, or before them.
fn places_for_doc(declaration: &SyntaxNode) -> Option<[TextSize; 2]> {
    let mut children = declaration.children_with_tokens();
    let head = children.find(|it| !it.kind().is_trivia() && it.kind() != ANNOTATION)?;
    Some([head.text_range().start(), declaration.code_range().start()])
}

/// The declaration that starts right after a run of comments, if it can have a doc comment.
fn owner_after(run: &[TextRange], root: &SyntaxNode, cx: &Context) -> Option<SyntaxNode> {
    let code = cx.text()[run.last()?.end().into()..].trim_start();
    let start = TextSize::of(cx.text()) - TextSize::of(code);
    let word = root.covering_element(range_at(start, 0, code.chars().next()?.len_utf8()));
    let is_documented = |node: &SyntaxNode| {
        let kind = node.kind();
        ast::Declaration::can_cast(kind)
            || ast::Member::can_cast(kind)
            || ast::Directive::can_cast(kind)
            || matches!(kind, ENUM_VALUE | PARAMETER | TYPE_PARAMETER)
    };
    let owner = word.ancestors().find(is_documented)?;
    require(owner.kind() != VARIABLE_DECL || !is_local(&owner))?;
    places_for_doc(&owner)?.contains(&start).then_some(owner)
}

impl Doc {
    pub(super) fn of(declaration: &SyntaxNode, cx: &Context) -> Option<Doc> {
        let before = |place| Doc::among(comments_before(place, cx), declaration.clone(), cx);
        places_for_doc(declaration)?.into_iter().find_map(before)
    }

    /// The last `/** */` of a run of comments, or else all the `///` after that.
    fn among(run: &[TextRange], owner: SyntaxNode, cx: &Context) -> Option<Doc> {
        let is_block = |comment: &TextRange| cx.text_of(comment).starts_with("/*");
        let mut comments: Vec<_> =
            run.iter().copied().filter(|it| is_doc(cx.text_of(it))).collect();
        let last = comments.len().checked_sub(1)?;
        comments
            .drain(..comments.iter().rposition(is_block).map_or(0, |block| last.min(block + 1)));
        Some(Doc { comments, owner })
    }

    pub(super) fn range(&self) -> TextRange {
        self.comments.iter().copied().reduce(TextRange::cover).unwrap_or_default()
    }

    pub(super) fn is_block(&self, cx: &Context) -> bool {
        cx.text_of(self.range()).starts_with("/*")
    }

    /// The analyzer reads no Markdown in the doc comment of a local function.
    pub(super) fn is_markdown(&self) -> bool {
        self.owner.kind() != FUNCTION_DECL || !is_local(&self.owner)
    }

    /// Each line with its role in Markdown. The range leaves out the comment's marks.
    pub(super) fn lines(&self, cx: &Context) -> Vec<(TextRange, Line)> {
        let (mut lines, mut fence, mut may_be_indented_code) = (Vec::new(), None, true);
        for range in self.comments.iter().flat_map(|&comment| unmarked_lines(comment, cx)) {
            let text = cx.text_of(range);
            let ticks = text.trim_start().bytes().take_while(|&byte| byte == b'`').count();
            let is_indented_code = may_be_indented_code
                && fence.is_none()
                && text.len() - text.trim_start().len() >= 4;
            let line = match fence {
                // For the analyzer, nothing closes a fence of more than three backticks.
                Some(opening) => {
                    fence = fence.filter(|_| ticks < 3 || opening > 3);
                    Line::Code
                }
                None if is_indented_code => Line::Code,
                None if ticks >= 3 => {
                    fence = Some(ticks);
                    Line::Fence
                }
                None => Line::Prose,
            };
            may_be_indented_code = text.is_empty() || is_indented_code;
            lines.push((range, line));
        }
        lines
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Line {
    Prose,
    /// The backticks that open a block of code.
    Fence,
    Code,
}

fn unmarked_lines(comment: TextRange, cx: &Context) -> Vec<TextRange> {
    let (text, mut end) = (cx.text_of(comment), comment.start());
    let line = |line: &str| {
        end += TextSize::of(line);
        let marked = line.trim_start();
        let in_block = marked.strip_prefix("/**").or_else(|| marked.strip_prefix('*'));
        let content = match in_block {
            Some(rest) => rest.strip_prefix(' ').unwrap_or(rest),
            None => line.strip_prefix("///").unwrap_or(line),
        };
        let length = TextSize::of(content.trim_end_matches(['\n', '\r']));
        TextRange::at(end - TextSize::of(content), length)
    };
    text.split_inclusive('\n').map(line).collect()
}
