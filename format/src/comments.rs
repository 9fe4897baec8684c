//! The count of comments, which keeps a fault in a printer from losing one in silence.

use tercet_syntax::TextRange;

use crate::Error;

/// Checks that a printer writes each comment of a tree once, and in the order of the source.
///
/// The printer calls [`printed`](Self::printed) as it writes a comment, and
/// [`finish`](Self::finish) before it gives out its text.
pub(crate) struct CommentCount {
    /// The comments not yet printed, the last one first.
    waiting: Vec<TextRange>,
    first_fault: Option<TextRange>,
}

impl CommentCount {
    /// Expects the comments at these places, which are in order.
    pub(crate) fn of(comments: impl DoubleEndedIterator<Item = TextRange>) -> Self {
        CommentCount { waiting: comments.rev().collect(), first_fault: None }
    }

    /// Notes that the comment at `range` was written.
    pub(crate) fn printed(&mut self, range: TextRange) {
        match self.waiting.last() {
            Some(&next) if next == range => drop(self.waiting.pop()),
            // The earlier of the two is at fault: it was either skipped or written before.
            Some(&next) if next.start() < range.start() => self.note_fault(next),
            _ => self.note_fault(range),
        }
    }

    /// Notes that `range` was copied as it is, with all the comments in it.
    pub(crate) fn copied(&mut self, range: TextRange) {
        while self.waiting.pop_if(|comment| range.contains_range(*comment)).is_some() {}
    }

    /// Fails if a comment was lost, repeated or written out of turn.
    pub(crate) fn finish(self) -> Result<(), Error> {
        match self.first_fault.or(self.waiting.last().copied()) {
            Some(comment) => Err(Error::LostComment(comment)),
            None => Ok(()),
        }
    }

    fn note_fault(&mut self, comment: TextRange) {
        self.first_fault.get_or_insert(comment);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "// 0\n// 1\na: {\n// 2\n}";

    fn comment(number: usize) -> TextRange {
        let start = TEXT.find(&format!("// {number}")).unwrap();
        TextRange::at(start.try_into().unwrap(), 4.into())
    }

    fn count() -> CommentCount {
        CommentCount::of((0..3).map(comment))
    }

    #[test]
    fn each_comment_must_be_printed_once_and_in_turn() {
        let cases: [(&[usize], Option<usize>); 6] = [
            (&[0, 1, 2], None),
            (&[0, 1], Some(2)),
            (&[0, 2], Some(1)),
            (&[0, 0, 1, 2], Some(0)),
            (&[0, 1, 2, 2], Some(2)),
            (&[1, 0, 2], Some(0)),
        ];
        for (printed, fault) in cases {
            let mut count = count();
            printed.iter().for_each(|&number| count.printed(comment(number)));
            assert_eq!(count.finish().err(), fault.map(comment).map(Error::LostComment));
        }
    }

    #[test]
    fn a_copied_range_accounts_for_the_comments_in_it_alone() {
        let mut count = count();
        count.copied(comment(0).cover(comment(1)));
        assert_eq!(count.finish(), Err(Error::LostComment(comment(2))));
    }
}
