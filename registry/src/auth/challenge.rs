//! The header `WWW-Authenticate`, of RFC 9110, section 11.6.1.

use std::collections::BTreeMap;

/// The scheme and the parameters' names are in small letters.
#[derive(Debug, PartialEq)]
pub(super) struct Challenge {
    pub(super) scheme: String,
    pub(super) parameters: BTreeMap<String, String>,
}

/// `Basic realm="a", Bearer realm="b",scope="c,d"` has two: a word with no `=` after it begins the next.
pub(super) fn parse(header: &str) -> Vec<Challenge> {
    let mut challenges: Vec<Challenge> = Vec::new();
    let mut rest = header;
    loop {
        rest = rest.trim_start_matches([' ', '\t', ',']);
        if rest.is_empty() {
            return challenges;
        }
        let (word, after) = rest.split_at(rest.find([' ', '\t', ',', '=']).unwrap_or(rest.len()));
        let word = word.to_ascii_lowercase();
        if let Some(after) = after.trim_start().strip_prefix('=') {
            let value;
            (value, rest) = split_value(after.trim_start());
            if let Some(challenge) = challenges.last_mut() {
                challenge.parameters.insert(word, value);
            }
        } else {
            challenges.push(Challenge { scheme: word, parameters: BTreeMap::new() });
            rest = after;
        }
    }
}

fn split_value(text: &str) -> (String, &str) {
    let Some(quoted) = text.strip_prefix('"') else {
        let (value, rest) = text.split_at(text.find([' ', '\t', ',']).unwrap_or(text.len()));
        return (value.to_owned(), rest);
    };
    let (mut value, mut characters) = (String::new(), quoted.chars());
    while let Some(character) = characters.next().filter(|&it| it != '"') {
        value.extend(if character == '\\' { characters.next() } else { Some(character) });
    }
    (value, characters.as_str())
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_header_may_have_several_challenges() {
        let header = r#"Negotiate, Basic realm="a \"b\"", BEARER Realm = "c",scope="d:pull,push", service=e,x="open"#;
        let parsed =
            super::parse(header).into_iter().map(|it| format!("{} {:?}", it.scheme, it.parameters));
        assert_eq!(
            parsed.collect::<Vec<_>>(),
            [
                "negotiate {}",
                r#"basic {"realm": "a \"b\""}"#,
                r#"bearer {"realm": "c", "scope": "d:pull,push", "service": "e", "x": "open"}"#
            ]
        );
    }
}
