//! Seeded changes to the white space and the comments of a text.

use fastrand::Rng;
use tercet_syntax::{Kind, Language, NodeOrToken, parse};

use super::parser_options;

/// The text with its runs of white space replaced, as a careless author might write them: other
/// indentation, other widths, and blank lines that come and go. The indented syntax keeps its
/// indentation.
pub fn with_spacing_disturbed(text: &str, language: Language, seed: u64) -> String {
    let mut random = Rng::with_seed(seed);
    let mut disturb = |(is_space, token): (bool, String)| {
        if !is_space {
            return token;
        }
        let Some((_, indentation)) = token.rsplit_once('\n') else {
            return pick(&mut random, &[" ", " ", "  ", "\t"]).to_owned();
        };
        let line_ends = match random.u8(..20) {
            0 | 1 => 1,
            2 => random.usize(2..4),
            _ => token.matches('\n').count(),
        };
        let other = pick(&mut random, &["", " ", "\t", "    "]);
        "\n".repeat(line_ends) + if language == Language::Sass { indentation } else { other }
    };
    tokens(text, language).into_iter().map(&mut disturb).collect()
}

/// The text on as few lines as its comments allow, so that no line end of the author's is left to follow.
pub fn with_lines_joined(text: &str, language: Language) -> String {
    let mut must_end_line = false;
    let join = |(is_space, token): (bool, String)| {
        let ends_line = std::mem::replace(
            &mut must_end_line,
            token.starts_with("//") || token.starts_with("#!"),
        );
        if is_space { (if ends_line { "\n" } else { " " }).to_owned() } else { token }
    };
    tokens(text, language).into_iter().map(join).collect()
}

/// The text with up to `count` comments, line ends and spaces put between its tokens, anywhere.
/// Only those that leave a valid text valid are kept.
pub fn with_comments_and_line_ends(
    text: &str,
    language: Language,
    seed: u64,
    count: usize,
) -> String {
    const ANYWHERE: &[&str] =
        &[" ", "\n", "\n\n", "\r\n", " // #\n", "\n// #\n", "\n\n// #\n\n", "\n// #\n\n"];
    const BLOCKS: &[&str] = &["/* # */", " /* # */ ", "\n/* #\n */\n"];
    let choices =
        if language == Language::Cue { ANYWHERE.to_vec() } else { [ANYWHERE, BLOCKS].concat() };
    let mut random = Rng::with_seed(seed);
    let mut parts = Vec::from_iter(tokens(text, language).into_iter().map(|(_, token)| token));
    let mut place = 0;
    for number in 0..count {
        // Most faults need two comments near one another.
        let near = place.min(parts.len())..(place + 8).min(parts.len() + 1);
        place = if number > 0 && random.bool() {
            random.usize(near)
        } else {
            random.usize(..=parts.len())
        };
        parts.insert(place, pick(&mut random, &choices).replace('#', &format!("c{number}")));
        if parse(&parts.concat(), language, &parser_options()).has_errors() {
            parts.remove(place);
        }
    }
    parts.concat()
}

/// Each token, and whether it is white space.
fn tokens(text: &str, language: Language) -> Vec<(bool, String)> {
    let elements = parse(text, language, &parser_options()).syntax().descendants_with_tokens();
    let tokens = elements.filter_map(NodeOrToken::into_token);
    tokens.map(|token| (token.kind().name() == "WHITESPACE", token.text().to_owned())).collect()
}

fn pick<'a>(random: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[random.usize(..choices.len())]
}
