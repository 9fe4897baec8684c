//! Writes a language's `SyntaxKind`.

use crate::model::Grammar;

pub(crate) fn emit(grammar: &Grammar) -> String {
    let language = grammar.language;
    let mut variants = Vec::new();
    let mut spellings = String::new();
    let mut from_lexer = String::new();
    for token in &grammar.tokens {
        let kind = &token.kind;
        let docs = match (&token.spelling, &token.lexer_variant) {
            (Some(spelling), _) => format!("`{spelling}`"),
            (None, Some(variant)) => format!("See [`TokenKind::{variant}`]."),
            (None, None) => "A token that the parser makes.".to_owned(),
        };
        variants.push((kind.as_str(), docs));
        if let Some(spelling) = &token.spelling {
            spellings += &format!("Self::{kind} => Some({spelling:?}),\n");
        }
        if let Some(variant) = &token.lexer_variant {
            from_lexer += &format!("TokenKind::{variant} => Self::{kind},\n");
        }
    }
    variants.push(("EOF", "The end of the text. No tree holds it.".to_owned()));
    variants.push(("ERROR", "A node of tokens that the parser could not place.".to_owned()));
    for node in grammar.nodes() {
        variants.push((&node.kind, format!("A [`{0}`](super::ast::{0}) node.", node.name)));
    }
    let list = |format: fn(&str, &str) -> String| -> String {
        variants.iter().map(|(kind, docs)| format(kind, docs)).collect()
    };
    let declarations = list(|kind, docs| format!("/// {docs}\n{kind},\n"));
    let all = list(|kind, _| format!("Self::{kind},"));
    let names = list(|kind, _| format!("{kind:?},"));
    format!(
        "use tercet_lexer::{language}::TokenKind;

        /// The kind of a token or node. The numbers behind the kinds may change between releases.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        #[non_exhaustive]
        #[repr(u16)]
        pub enum SyntaxKind {{ {declarations} }}

        impl SyntaxKind {{
            pub(crate) const ALL: &[Self] = &[{all}];

            pub(crate) const NAMES: &[&str] = &[{names}];

            pub(crate) const fn fixed_text(self) -> Option<&'static str> {{
                match self {{ {spellings} _ => None }}
            }}

            /// By a table, since the compiler makes the `match` a jump that is seldom predicted.
            #[inline(always)]
            pub(crate) fn from_lexer(kind: TokenKind) -> Self {{
                const TABLE: [SyntaxKind; TokenKind::ALL.len()] = {{
                    let (mut table, mut index) = ([SyntaxKind::UNKNOWN; TokenKind::ALL.len()], 0);
                    while index < table.len() {{
                        table[index] = SyntaxKind::matching(TokenKind::ALL[index]);
                        index += 1;
                    }}
                    table
                }};
                TABLE[kind as usize]
            }}

            const fn matching(kind: TokenKind) -> Self {{
                match kind {{ {from_lexer} _ => Self::UNKNOWN }}
            }}
        }}"
    )
}
