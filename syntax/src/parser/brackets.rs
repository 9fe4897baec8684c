//! Pairs brackets before parsing. The table lets a grammar look past a bracketed group in one step,
//! so that no nesting makes lookahead quadratic, and it keeps recovery inside the group.
//!
//! Where a `}` is missing, pairing alone blames the wrong brace, so [`repair`] reads the indentation:
//!
//! ```text
//! 1  class A {
//! 2    f() {
//! 3      a();
//! 4    g() {}
//! 5  }
//! ```
//!
//! 1. Pairing gives the `}` of line 5 to the `{` of line 2, and leaves that of line 1 unclosed.
//! 2. That `}` is indented like line 1, and less than line 2. So it is the class's, and the `{` of line 2
//!    is the unclosed one. The search goes on inward in the same way, and finds no other.
//! 3. Line 4 is the first that is indented no further than line 2, so the block ends before it. An
//!    *implied* `}`, a token with no text, is put there, and the brackets are paired again.
//!
//! The grammar then meets balanced brackets, `g` is a method, and the one error points at line 2.

use super::Token;
use crate::grammar::ParserKind;
use crate::line_index::{indentation_at, starts_line};

/// The partner of a token that is no bracket, or that has none.
pub(super) const UNPAIRED: u32 = u32::MAX;

/// Pairing again after each implied brace takes linear time, so there are only so many.
const MOST_IMPLIED_BRACES: usize = 8;

/// A token's part in the pairing. The number tells the sorts of bracket apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Bracket {
    Open(u8),
    Close(u8),
    /// `<`, which pairs if a `>` comes before its group or statement ends.
    OpenAngle,
    CloseAngle,
    StatementEnd,
}

impl Bracket {
    pub(crate) const BRACE: u8 = 0;
    pub(crate) const PAREN: u8 = 1;
    pub(crate) const SQUARE: u8 = 2;
    pub(crate) const INTERPOLATION: u8 = 3;
}

/// The kinds of a language whose brackets can be paired.
pub(crate) trait Brackets: ParserKind {
    const CLOSING_BRACE: Self;

    /// Whether the official tool reports a missing `}` where the indentation shows it.
    const BLAMES_INDENTATION: bool = false;

    fn bracket(self) -> Option<Bracket>;
}

/// A `}` that the text lacks, and that an implied token stands in for.
#[derive(Clone, Copy)]
pub(crate) struct MissingBrace {
    /// The offset of the `{`.
    pub(crate) opener: u32,
    /// The offset of the token at which the lack comes to light.
    pub(crate) noticed: u32,
    /// The offset at which the indentation says that it belongs.
    pub(crate) place: u32,
}

/// Pairs the brackets of well-bracketed text, as its tokens come.
#[derive(Default)]
pub(super) struct Pairing {
    open: Vec<OpenBracket>,
    /// How many more openers than closers of each sort the text has. `None` on the first pass.
    excess: Option<[i64; 4]>,
    mismatched: bool,
    /// Each unclosed `{`, with the token at which it was given up.
    unclosed_braces: Vec<(usize, usize)>,
}

#[derive(Clone, Copy)]
struct OpenBracket {
    index: u32,
    bracket: Bracket,
}

impl Pairing {
    /// Notes the token at `index`, the last of `partners` so far.
    #[inline(always)]
    pub(super) fn see(&mut self, bracket: Bracket, index: usize, partners: &mut [u32]) {
        match bracket {
            Bracket::Open(_) | Bracket::OpenAngle => {
                self.open.push(OpenBracket { index: index as u32, bracket });
            }
            Bracket::CloseAngle => {
                if let Some(OpenBracket { index: opener, .. }) =
                    self.open.pop_if(|top| top.bracket == Bracket::OpenAngle)
                {
                    partners[opener as usize] = index as u32;
                }
            }
            Bracket::StatementEnd => self.drop_angles(),
            Bracket::Close(sort) => {
                self.drop_angles();
                let is_matched =
                    self.open.last().is_some_and(|top| top.bracket == Bracket::Open(sort));
                if (is_matched || self.mismatch(sort, index))
                    && let Some(OpenBracket { index: opener, .. }) = self.open.pop()
                {
                    partners[opener as usize] = index as u32;
                    partners[index] = opener;
                }
            }
        }
    }

    #[inline(always)]
    fn drop_angles(&mut self) {
        while self.open.pop_if(|top| top.bracket == Bracket::OpenAngle).is_some() {}
    }

    /// A closer has met an opener of another sort. The counts over the whole text tell whether the
    /// closer is stray or the opener unclosed. Says whether the closer now has its opener on top.
    #[cold]
    fn mismatch(&mut self, sort: u8, index: usize) -> bool {
        self.mismatched = true;
        let Some(excess) = &mut self.excess else { return false };
        while let Some(&OpenBracket { index: opener, bracket }) = self.open.last() {
            match bracket {
                Bracket::Open(top) if top == sort => return true,
                Bracket::Open(top) if excess[sort as usize] < 0 || excess[top as usize] <= 0 => {
                    break;
                }
                Bracket::Open(top) => {
                    excess[top as usize] -= 1;
                    if top == Bracket::BRACE {
                        self.unclosed_braces.push((opener as usize, index));
                    }
                }
                _ => {}
            }
            self.open.pop();
        }
        excess[sort as usize] += 1;
        false
    }

    /// Whether no bracket is open, and none has been mismatched.
    pub(super) fn is_at_top_level(&self) -> bool {
        self.open.last().is_none() && !self.mismatched
    }

    pub(super) fn is_balanced(&mut self) -> bool {
        self.drop_angles();
        self.is_at_top_level()
    }
}

/// Pairs the brackets of a text in which they do not balance, and inserts an implied `}` where the
/// indentation says that one is missing. `tokens` ends with `EOF`.
#[cold]
pub(crate) fn repair<K: Brackets>(
    text: &str,
    tokens: &mut Vec<Token<K>>,
) -> (Vec<u32>, Vec<MissingBrace>) {
    let mut missing = Vec::new();
    loop {
        let (partners, unclosed) = pair_leniently(tokens);
        let Some(&(outermost, noticed)) = unclosed.first() else { return (partners, missing) };
        if missing.len() == MOST_IMPLIED_BRACES {
            return (partners, missing);
        }
        let layout = Layout { text, tokens, partners: &partners };
        let (opener, limit) = layout.likely_unclosed(outermost, noticed);
        let mut place = layout.end_by_indentation(opener, limit);
        // The line's automatic comma belongs after the brace.
        if tokens[place - 1].is_implied() && tokens[place - 1].kind != K::CLOSING_BRACE {
            place -= 1;
        }
        let end = tokens[place - 1].end;
        missing.push(MissingBrace {
            opener: tokens[opener].start,
            noticed: tokens[noticed].start,
            place: end,
        });
        tokens.insert(place, Token { kind: K::CLOSING_BRACE, start: end, end });
    }
}

fn pair_leniently<K: Brackets>(tokens: &[Token<K>]) -> (Vec<u32>, Vec<(usize, usize)>) {
    let brackets = || (tokens.iter().enumerate()).filter_map(|(i, t)| Some((i, t.kind.bracket()?)));
    let mut excess = [0; 4];
    for (_, bracket) in brackets() {
        match bracket {
            Bracket::Open(sort) => excess[sort as usize] += 1,
            Bracket::Close(sort) => excess[sort as usize] -= 1,
            _ => {}
        }
    }
    let mut partners = vec![UNPAIRED; tokens.len()];
    let mut pairing = Pairing { excess: Some(excess), ..Pairing::default() };
    for (index, bracket) in brackets() {
        pairing.see(bracket, index, &mut partners);
    }
    let left_open =
        pairing.open.iter().rev().filter(|top| top.bracket == Bracket::Open(Bracket::BRACE));
    pairing.unclosed_braces.extend(left_open.map(|top| (top.index as usize, tokens.len() - 1)));
    (partners, pairing.unclosed_braces)
}

/// Reads the author's intent from the indentation.
struct Layout<'a, K> {
    text: &'a str,
    tokens: &'a [Token<K>],
    partners: &'a [u32],
}

impl<K: Brackets> Layout<'_, K> {
    /// When an inner `{` lacks its `}`, it pairs with that of the block around it, and so on outward.
    /// This follows those pairs inward from `opener`, and gives the `{` that is really unclosed and the
    /// token before which its block must end.
    fn likely_unclosed(&self, mut opener: usize, mut limit: usize) -> (usize, usize) {
        loop {
            let own = self.block_indentation(opener);
            let mispaired = self.direct_tokens(opener, limit).find_map(|inner| {
                let closer =
                    self.closer(inner).filter(|&c| self.tokens[c].kind == K::CLOSING_BRACE)?;
                let closed_at = self.starts_line(closer).then(|| self.indentation(closer))?;
                // One column of slack, for what is left of `} else {` when the brace is gone.
                let closes_outer =
                    closed_at <= own && closed_at + 1 < self.block_indentation(inner);
                closes_outer.then_some((inner, closer))
            });
            match mispaired {
                Some(found) => (opener, limit) = found,
                None => return (opener, limit),
            }
        }
    }

    /// The first token of the block that is not indented like its contents.
    fn end_by_indentation(&self, opener: usize, limit: usize) -> usize {
        let own = self.block_indentation(opener);
        let mut tokens = self.direct_tokens(opener, limit);
        tokens.find(|&at| self.starts_line(at) && self.indentation(at) <= own + 1).unwrap_or(limit)
    }

    /// The tokens after `opener`, less those within other brackets.
    fn direct_tokens(&self, opener: usize, limit: usize) -> impl Iterator<Item = usize> {
        let next = |&at: &usize| Some(self.closer(at).unwrap_or(at) + 1);
        std::iter::successors(Some(opener + 1), next).take_while(move |&at| at < limit)
    }

    fn closer(&self, at: usize) -> Option<usize> {
        let is_opener = matches!(self.tokens.get(at)?.kind.bracket()?, Bracket::Open(_));
        (is_opener && self.partners[at] != UNPAIRED).then(|| self.partners[at] as usize)
    }

    /// The indentation of the line that introduces a block: in `f(a,⏎ b) {`, the first.
    fn block_indentation(&self, opener: usize) -> usize {
        let parenthesis = opener.checked_sub(1).map(|before| self.partners[before] as usize);
        self.indentation(parenthesis.filter(|&start| start < opener).unwrap_or(opener))
    }

    fn indentation(&self, at: usize) -> usize {
        indentation_at(self.text, self.tokens[at].start as usize)
    }

    fn starts_line(&self, at: usize) -> bool {
        !self.tokens[at].is_implied() && starts_line(self.text, self.tokens[at].start as usize)
    }
}
