//! Import shorthand, recombined from ordinary tokens.
//!
//! The lexer reads `./foo/2.2e+1` as a dot, a slash, a name, a slash and a number. Here the run of
//! adjacent tokens is checked as one text, and cut anew into words and separators. So the error
//! falls on the `+`, in the middle of the number.

use super::*;
use crate::TextEdit;
use crate::dart::shorthand::{Fault, ShorthandKind, expand, find_fault, is_word_byte};
use crate::parser::range;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Forms {
    All,
    /// `part` and `part of` must stay within their library's package.
    PathOnly,
}

/// `Shorthand`
pub(super) fn shorthand(p: &mut Parser, forms: Forms) {
    let start = p.offset();
    let text = &p.text[start as usize..end_of_run(p) as usize];
    if text.is_empty() || p.at_line_start() && starts_next_item(p) {
        return p.expected("a URI");
    }
    let fault = find_fault(text);
    let m = p.start();
    let recognized = fault.as_ref().map_or(text.len(), |fault| fault.offset);
    retokenize(p, &text[..recognized]);
    if recognized < text.len() {
        let rest = p.start();
        p.bump_bytes(UNKNOWN, text.len() - recognized);
        p.finish(rest, ERROR);
    }
    p.finish(m, SHORTHAND);

    let whole = p.range_since(m);
    let quoted = quoted_form(text);
    if !p.state.allows_shorthand {
        let message = format!("expected a quoted URI, found `{}`", abridged(text));
        let diagnostic = Diagnostic::error(codes::DART_SHORTHAND_DISABLED, whole, message)
            .with_note("import shorthand is turned off");
        let is_certain = fault.is_none() && p.at(SEMICOLON);
        p.syntax_error(offer(diagnostic, whole, quoted.filter(|_| is_certain), true));
    } else if forms == Forms::PathOnly && ShorthandKind::of(text) != ShorthandKind::Path {
        let message = "the shorthand of a part must start with `./`, `../` or `/`";
        p.syntax_error(Diagnostic::error(codes::DART_SHORTHAND, whole, message));
    } else if let Some(fault) = fault {
        // A text that stops short, like `a.`, is more likely unfinished than a file's name.
        let is_certain =
            fault.expected.is_none() && ShorthandKind::of(text) != ShorthandKind::PackageDefault;
        p.syntax_error(offer(fault_error(p, start, text, &fault), whole, quoted, is_certain));
    } else if matches!(p.kind(), SLASH | DOT | DOT_DOT | COLON | MINUS) && !p.at_line_start() {
        let message = "a shorthand cannot have white space or a comment within it";
        p.syntax_error(Diagnostic::error(
            codes::DART_SHORTHAND,
            range(p.previous_end(), p.offset()),
            message,
        ));
    } else if text.ends_with(".dart") {
        let uri = expand(text, Some("...")).unwrap_or_default();
        let extension = range(p.previous_end() - ".dart".len() as u32, p.previous_end());
        let warning = "a shorthand leaves out `.dart`";
        let diagnostic = Diagnostic::warning(codes::DART_SHORTHAND_EXTENSION, extension, warning);
        p.report(diagnostic.with_note(format!("as written, it stands for '{uri}'")));
    }
}

/// The end of the run of adjacent tokens that starts at the current one. White space, a comment
/// and `;` end it. So does a bracket, which belongs to the table of pairs.
fn end_of_run(p: &Parser) -> u32 {
    use crate::parser::Brackets;
    let mut end = p.offset();
    for token in (p.index()..).map(|index| p.source.token(index)) {
        let is_bracket = token.kind.bracket().is_some() && !matches!(token.kind, LT | GT);
        if token.start != end || token.is_implied() || is_bracket {
            break;
        }
        end = token.end;
    }
    end
}

/// Whether a word on the line after a bare `import` starts something else: `import⏎class A {}`.
fn starts_next_item(p: &Parser) -> bool {
    let next = p.source.token(p.index() + 1);
    next.start > p.token().end
        && !matches!(next.kind, SEMICOLON | IF_KW | AS_KW | DEFERRED_KW | SHOW_KW | HIDE_KW)
}

/// Takes `text`, the well-formed start of a shorthand, as words and separators.
fn retokenize(p: &mut Parser, text: &str) {
    let mut rest = text.as_bytes();
    let mut name = None;
    while let Some(&first) = rest.first() {
        let (kind, length) = match first {
            b'.' if name.is_none() && rest.starts_with(b"..") => (DOT_DOT, 2),
            b'.' => (DOT, 1),
            b'-' => (MINUS, 1),
            b'/' => (SLASH, 1),
            b':' => (COLON, 1),
            _ => (SHORTHAND_WORD, rest.iter().take_while(|&&byte| is_word_byte(byte)).count()),
        };
        if kind == SHORTHAND_WORD {
            name.get_or_insert(p.start());
        } else if let Some(name) = name.take_if(|_| matches!(kind, SLASH | COLON)) {
            p.finish(name, SHORTHAND_NAME);
        }
        p.bump_bytes(kind, length);
        rest = &rest[length..];
    }
    if let Some(name) = name {
        p.finish(name, SHORTHAND_NAME);
    }
}

fn fault_error(p: &Parser, start: u32, text: &str, fault: &Fault) -> Diagnostic {
    let offset = start + fault.offset as u32;
    let found = text[fault.offset..].chars().next();
    let place = range(offset, offset + found.map_or(0, char::len_utf8) as u32);
    let message = match (found, fault.expected) {
        (Some('/'), None) => "expected `:` between the package and its path, found `/`".to_owned(),
        (Some(':'), None) => "`:` can only follow the package's name in a shorthand".to_owned(),
        (Some(found), None) => format!("`{found}` cannot be part of an import shorthand"),
        (Some(found), Some(expected)) => {
            format!("expected {expected} in this shorthand, found `{found}`")
        }
        (None, expected) => {
            let found = if p.is_adjacent() { p.describe_token() } else { "its end".to_owned() };
            format!("expected {} in this shorthand, found {found}", expected.unwrap_or("more"))
        }
    };
    Diagnostic::error(codes::DART_SHORTHAND, place, message)
}

/// The string literal that says what `text` seems to mean, if there is one.
fn quoted_form(text: &str) -> Option<String> {
    let is_plain = |c: char| c.is_alphanumeric() || "_-+./:$=@~!&,*".contains(c);
    if !text.chars().all(is_plain) || text.matches(':').count() > 1 {
        return None;
    }
    let stem = text.strip_suffix(".dart").unwrap_or(text);
    let uri = match stem.split_once(':') {
        Some(("package", _)) => format!("{stem}.dart"),
        None if stem.contains('/') => format!("{stem}.dart"),
        _ => expand(stem, None)?,
    };
    Some(format!("'{}'", uri.replace('$', "\\$")))
}

fn offer(
    error: Diagnostic,
    whole: TextRange,
    quoted: Option<String>,
    is_certain: bool,
) -> Diagnostic {
    let Some(quoted) = quoted else { return error };
    let error = error.with_note(format!("the quoted form is {quoted}"));
    if is_certain {
        error.with_fix("quote the URI", [TextEdit::replace(whole, quoted)])
    } else {
        error
    }
}

fn abridged(text: &str) -> String {
    text.chars().take(40).collect()
}
