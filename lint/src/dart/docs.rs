//! Doc comments as the analyzer finds them. Unlike the tree, it lets blank lines and plain comments stand between a
//! doc comment and its declaration.

use std::rc::Rc;

use tercet_syntax::TextSize;

use super::prelude::*;

/// One `/** */`, or a run of `///`.
pub(super) struct Doc {
    pub(super) comments: Vec<TextRange>,
    /// What it documents.
    pub(super) owner: SyntaxNode,
    /// Where the code after it starts.
    pub(super) code_start: TextSize,
}

pub(super) fn is_doc(comment: &str) -> bool {
    comment.starts_with("///") || comment.starts_with("/**") && comment != "/**/"
}

/// The doc comments of the file whose node is `root`, in order.
pub(super) fn docs(root: &SyntaxNode, cx: &Context) -> Rc<Vec<Doc>> {
    let are_neighbours = |a: &TextRange, b: &TextRange| {
        cx.text_of(TextRange::new(a.end(), b.start())).trim_start().is_empty()
    };
    cx.shared(|| {
        cx.comments().chunk_by(are_neighbours).filter_map(|run| Doc::among(run, root, cx)).collect()
    })
}

impl Doc {
    fn among(run: &[TextRange], root: &SyntaxNode, cx: &Context) -> Option<Doc> {
        let is_block = |comment: &TextRange| cx.text_of(comment).starts_with("/*");
        let mut comments: Vec<_> =
            run.iter().copied().filter(|it| is_doc(cx.text_of(it))).collect();
        let last = comments.len().checked_sub(1)?;
        comments
            .drain(..comments.iter().rposition(is_block).map_or(0, |block| last.min(block + 1)));
        let code = cx.text()[run.last()?.end().into()..].trim_start();
        let code_start = TextSize::of(cx.text()) - TextSize::of(code);
        let word = root.covering_element(range_at(code_start, 0, code.chars().next()?.len_utf8()));
        let is_documented = |node: &SyntaxNode| {
            let kind = node.kind();
            ast::Declaration::can_cast(kind)
                || ast::Member::can_cast(kind)
                || ast::Directive::can_cast(kind)
                || matches!(kind, ENUM_VALUE | PARAMETER)
        };
        let owner = word
            .ancestors()
            .find(is_documented)
            .filter(|it| it.kind() != VARIABLE_DECL || !is_local(it))?;
        let head = owner
            .children_with_tokens()
            .find(|it| !it.kind().is_trivia() && it.kind() != ANNOTATION)?;
        let starts = [owner.code_range().start(), head.text_range().start()];
        starts.contains(&code_start).then_some(Doc { comments, owner, code_start })
    }

    /// Each line with its role in Markdown. The range leaves out the comment's marks.
    pub(super) fn lines(&self, cx: &Context) -> Vec<(TextRange, Line)> {
        let (mut lines, mut fence, mut may_start_code) = (Vec::new(), None, true);
        for range in self.comments.iter().flat_map(|&comment| unmarked_lines(comment, cx)) {
            let text = cx.text_of(range);
            let ticks = text.trim_start().bytes().take_while(|&byte| byte == b'`').count();
            let line = match fence {
                Some(opening) => {
                    fence = fence.filter(|_| ticks < opening);
                    Line::Code
                }
                None if may_start_code && text.starts_with("    ") => Line::Code,
                None if ticks >= 3 => {
                    fence = Some(ticks);
                    Line::Fence
                }
                None => Line::Prose,
            };
            may_start_code =
                text.trim().is_empty() || line == Line::Code && text.starts_with("    ");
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
        let marks =
            ["///", "/**", "*"].into_iter().find_map(|it| line.trim_start().strip_prefix(it));
        let content = marks.map_or(line, |rest| rest.strip_prefix(' ').unwrap_or(rest));
        TextRange::at(end - TextSize::of(content), TextSize::of(content.trim_end()))
    };
    text.split_inclusive('\n').map(line).collect()
}
