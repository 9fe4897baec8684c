//! What is to stand between two tokens.

use crate::cue::source::Written;

/// The white space and the comma before a token, as the constructs around it ask for them.
///
/// Several constructs can meet at one gap, as a field and its struct do before a `}`. Of the
/// requests of each sort the greatest wins, and a line break wins over any spacing.
#[derive(Clone, Copy, Default)]
pub(super) struct Gap {
    pub(super) line: Option<Break>,
    pub(super) spacing: Option<Spacing>,
    pub(super) comma: Option<Comma>,
    pub(super) opens_level: bool,
    pub(super) closes_level: bool,
    is_pinned: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Break {
    /// A line end across which columns are aligned.
    Line,
    /// A line end at which all columns end.
    Section,
    BlankLine,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Spacing {
    Space,
    /// As many spaces as lead to the next column.
    Column,
    /// No space, even if the author wrote one.
    Tight,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Comma {
    Always,
    /// As after the last element of a list.
    IfLineEnds,
    /// As between two fields. A space follows it.
    IfLineGoesOn,
}

impl Gap {
    pub(super) fn line(&mut self, line: Break) -> &mut Self {
        self.line = self.line.max(Some(line));
        self
    }

    pub(super) fn spacing(&mut self, spacing: Spacing) -> &mut Self {
        self.spacing = self.spacing.max(Some(spacing));
        self
    }

    pub(super) fn space(&mut self) -> &mut Self {
        self.spacing(Spacing::Space)
    }

    pub(super) fn tight(&mut self) -> &mut Self {
        self.spacing(Spacing::Tight)
    }

    pub(super) fn comma(&mut self, comma: Comma) -> &mut Self {
        self.comma = Some(comma);
        self
    }

    /// Makes a comma that was asked for depend on a line end after it.
    pub(super) fn make_comma_trailing(&mut self) -> &mut Self {
        if self.comma == Some(Comma::Always) {
            self.comma = Some(Comma::IfLineEnds);
        }
        self
    }

    pub(super) fn open_level(&mut self) -> &mut Self {
        self.opens_level = true;
        self
    }

    pub(super) fn close_level(&mut self) -> &mut Self {
        self.closes_level = true;
        self
    }

    /// Makes the gap what is asked for, whatever the author wrote.
    pub(super) fn pin(&mut self) -> &mut Self {
        self.is_pinned = true;
        self
    }

    pub(super) fn ends_line(self) -> bool {
        self.line.is_some()
    }

    /// Lets the author decide whether the line ends, unless the gap is pinned. A space that the
    /// author wrote stays, and one that was asked for is added.
    pub(super) fn yield_to(&mut self, written: Written) {
        match written {
            _ if self.is_pinned => {}
            Written::Nothing => self.line = None,
            Written::Space => self.space().line = None,
            Written::LineEnd => _ = self.line(Break::Line),
            Written::BlankLine => _ = self.line(Break::BlankLine),
        }
    }

    /// Keeps the line going for a comment at its end, which is aligned with its neighbours.
    pub(super) fn lead_to_trailing_comment(&mut self) {
        self.line = None;
        self.comma = self.comma.filter(|&comma| comma != Comma::IfLineGoesOn);
    }
}
