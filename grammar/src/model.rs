//! A grammar file as the generator and the matcher see it: fragments expanded, and every symbol
//! named by its kind.

use std::collections::{BTreeSet, HashMap};

use heck::ToShoutySnakeCase;

use crate::Result;

/// One language's tokens and rules.
pub struct Grammar {
    /// `dart`, `sass` or `cue`.
    pub language: &'static str,
    pub(crate) tokens: Vec<TokenKind>,
    pub(crate) definitions: Vec<Definition>,
    /// The index of each definition, by its kind's name.
    by_kind: HashMap<String, usize>,
}

pub(crate) struct LexerToken {
    pub(crate) variant: String,
    pub(crate) spelling: Option<&'static str>,
}

pub(crate) struct TokenKind {
    pub(crate) kind: String,
    pub(crate) spelling: Option<String>,
    /// `None` for a kind that only the parser gives out.
    pub(crate) lexer_variant: Option<String>,
}

/// A node, or an enum: a plain choice between nodes, which has no kind in the tree.
pub(crate) struct Definition {
    pub(crate) name: String,
    pub(crate) kind: String,
    pub(crate) docs: Vec<String>,
    /// The rule as the file has it.
    pub(crate) source: Vec<String>,
    pub(crate) rule: Rule,
}

pub(crate) enum Rule {
    Token(String),
    Node(String),
    Labeled(String, Box<Rule>),
    Sequence(Vec<Rule>),
    Choice(Vec<Rule>),
    Optional(Box<Rule>),
    Repeated(Box<Rule>),
}

impl Grammar {
    pub(crate) fn new(language: &'static str, text: &str, lexer: Vec<LexerToken>) -> Result<Self> {
        let parsed: ungrammar::Grammar =
            text.parse().map_err(|error| format!("{language}.ungram:{error}"))?;
        let tokens = lexer.into_iter().map(|token| TokenKind {
            kind: token.variant.to_shouty_snake_case(),
            spelling: token.spelling.map(str::to_owned),
            lexer_variant: Some(token.variant),
        });
        let mut grammar = Grammar {
            language,
            tokens: tokens.collect(),
            definitions: Vec::new(),
            by_kind: HashMap::new(),
        };
        for (name, docs, source) in paragraphs(text) {
            let node = parsed.iter().find(|&node| parsed[node].name == name);
            let node = node.ok_or_else(|| format!("`{name}` must start a paragraph of its own"))?;
            let rule = grammar.lower(&parsed, &parsed[node].rule)?;
            if is_fragment(&name) {
                continue;
            }
            let kind = name.to_shouty_snake_case();
            grammar.by_kind.insert(kind.clone(), grammar.definitions.len());
            grammar.definitions.push(Definition { name, kind, docs, source, rule });
        }
        Ok(grammar)
    }

    /// The name of every kind of node that a tree can hold, `ERROR` aside.
    pub fn node_kinds(&self) -> impl Iterator<Item = &str> {
        self.nodes().map(|node| node.kind.as_str())
    }

    pub(crate) fn nodes(&self) -> impl Iterator<Item = &Definition> {
        self.definitions.iter().filter(|definition| definition.variants().is_none())
    }

    pub(crate) fn definition(&self, kind: &str) -> Option<&Definition> {
        self.by_kind.get(kind).map(|&index| &self.definitions[index])
    }

    /// The kinds of node that may stand for `kind`, which may be an enum.
    pub(crate) fn members<'g>(&'g self, kind: &'g str) -> BTreeSet<&'g str> {
        match self.definition(kind).and_then(Definition::variants) {
            Some(variants) => variants.into_iter().flat_map(|kind| self.members(kind)).collect(),
            None => BTreeSet::from([kind]),
        }
    }

    fn lower(&mut self, parsed: &ungrammar::Grammar, rule: &ungrammar::Rule) -> Result<Rule> {
        use ungrammar::Rule as Parsed;
        let mut lower = |rule| self.lower(parsed, rule);
        Ok(match rule {
            Parsed::Node(node) if is_fragment(&parsed[*node].name) => lower(&parsed[*node].rule)?,
            Parsed::Node(node) => Rule::Node(parsed[*node].name.to_shouty_snake_case()),
            Parsed::Labeled { label, rule } => Rule::Labeled(label.clone(), lower(rule)?.into()),
            Parsed::Seq(rules) => Rule::Sequence(rules.iter().map(lower).collect::<Result<_>>()?),
            Parsed::Alt(rules) => Rule::Choice(rules.iter().map(lower).collect::<Result<_>>()?),
            Parsed::Opt(rule) => Rule::Optional(lower(rule)?.into()),
            Parsed::Rep(rule) => Rule::Repeated(lower(rule)?.into()),
            Parsed::Token(token) => Rule::Token(self.token_kind(&parsed[*token].name)?),
        })
    }

    /// The kind of `'('`, `'class'` or `'#ident'`. A word or class that the lexer lacks becomes a
    /// kind for the parser to give out.
    fn token_kind(&mut self, written: &str) -> Result<String> {
        if let Some(token) = self.tokens.iter().find(|t| t.spelling.as_deref() == Some(written)) {
            return Ok(token.kind.clone());
        }
        let (kind, spelling) = match written.strip_prefix('#') {
            Some(class) => (class.to_shouty_snake_case(), None),
            None if written.starts_with(char::is_alphabetic) => {
                (format!("{}_KW", written.to_shouty_snake_case()), Some(written.to_owned()))
            }
            None => return Err(format!("the lexer has no token `{written}`").into()),
        };
        if !self.tokens.iter().any(|token| token.kind == kind) {
            self.tokens.push(TokenKind { kind: kind.clone(), spelling, lexer_variant: None });
        }
        Ok(kind)
    }
}

impl Definition {
    /// The kinds of an enum's variants; `None` for a node.
    pub(crate) fn variants(&self) -> Option<Vec<&str>> {
        let Rule::Choice(rules) = &self.rule else { return None };
        rules
            .iter()
            .map(|rule| if let Rule::Node(kind) = rule { Some(&**kind) } else { None })
            .collect()
    }
}

/// A rule with a lower-case name is pasted in where it is used.
fn is_fragment(name: &str) -> bool {
    name.starts_with(char::is_lowercase)
}

/// The name, `///` lines and text of each rule. The `ungrammar` crate keeps no comments.
fn paragraphs(text: &str) -> impl Iterator<Item = (String, Vec<String>, Vec<String>)> {
    text.split("\n\n").filter_map(|paragraph| {
        let docs = paragraph.lines().filter(|line| line.starts_with("///")).map(str::to_owned);
        let source: Vec<_> =
            paragraph.lines().filter(|line| !line.starts_with("//")).map(str::to_owned).collect();
        let name = source.first()?.split_whitespace().next()?.to_owned();
        Some((name, docs.collect(), source))
    })
}
