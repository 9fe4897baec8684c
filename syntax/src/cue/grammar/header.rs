//! What stands at the top of a file: attributes, the package clause and imports.

use super::lists::separator;
use super::*;
use crate::cue::strings::{Quotes, decode};

/// Each experiment, with the version that brought it.
const EXPERIMENTS: &[(&str, Version)] = &[
    ("testing", Version::new(0, 13)),
    ("accepted_", Version::new(0, 13)),
    ("structcmp", Version::new(0, 14)),
    ("explicitopen", Version::new(0, 15)),
    ("aliasv2", Version::new(0, 15)),
    ("try", Version::new(0, 16)),
    ("shortcircuit", Version::new(0, 17)),
];

pub(super) fn header(p: &mut Parser) {
    while p.at(AT) {
        let m = p.start();
        if let Some(names) = attributes::attribute(p)
            .filter(|_| p.text[m.start as usize..].starts_with("@experiment("))
        {
            experiments(p, names);
        }
        separator(p, m);
    }
    if p.at(PACKAGE_KW) && !is_label_in_spec(p) {
        package_clause(p);
    }
    let late_attribute = p.at(AT).then(|| p.range());
    while p.at(AT) {
        let m = p.start();
        attributes::attribute(p);
        separator(p, m);
    }
    if let Some(range) = late_attribute.filter(|_| at_import(p)) {
        p.only_in(CueGrammar::Current, range, "attributes between `package` and imports");
    }
    while at_import(p) {
        let m = p.start();
        import_declaration(p);
        separator(p, m);
    }
}

/// By the specification any keyword can be a label. At the top of a file, the official parser takes
/// `package` and `import` for keywords whatever follows.
fn is_label_in_spec(p: &Parser) -> bool {
    p.state.grammar == CueGrammar::Spec && fields::at_field(p)
}

fn at_import(p: &Parser) -> bool {
    p.at(IMPORT_KW) && !is_label_in_spec(p)
}

fn experiments(p: &mut Parser, names: TextRange) {
    for name in p.text[names].split(',').map(str::trim).filter(|name| !name.is_empty()) {
        match EXPERIMENTS.iter().find(|(known, _)| known.eq_ignore_ascii_case(name)) {
            Some(&(known, since)) => {
                p.require_version(since, names, &format!("files with the experiment `{known}`"));
                if !p.has_experiment(known) {
                    p.state.experiments.push(known);
                }
            }
            None => p.error(codes::CUE_VERSION, names, format!("there is no experiment `{name}`")),
        }
    }
}

/// `PackageClause = 'package' Name`
fn package_clause(p: &mut Parser) {
    let m = p.start();
    p.bump(PACKAGE_KW);
    refuse_definition(p);
    if p.token_text() == "_" {
        p.only_in(CueGrammar::Current, p.range(), "blank package names");
    }
    fields::name(p, "the package's name");
    p.finish(m, PACKAGE_CLAUSE);
    separator(p, m);
}

fn refuse_definition(p: &mut Parser) {
    if p.at(IDENT) && p.token_text().trim_start_matches('_').starts_with('#') {
        p.error(codes::CUE_NAME, p.range(), "a package cannot be named like a definition");
    }
}

/// `ImportDecl = 'import' (ImportSpec | '(' (ImportSpec ','?)* ')')`
pub(super) fn import_declaration(p: &mut Parser) {
    let m = p.start();
    p.bump(IMPORT_KW);
    if p.at(L_PAREN) {
        lists::list(p, R_PAREN, import_spec);
    } else {
        import_spec(p);
    }
    p.finish(m, IMPORT_DECL);
}

/// `ImportSpec = Name? StringLiteral`
fn import_spec(p: &mut Parser) {
    let m = p.start();
    if p.at_any(NAME_TOKEN) {
        refuse_definition(p);
        fields::declared_name(p);
    }
    if p.at(STRING) {
        if !is_import_path(p.token_text()) {
            p.error(
                codes::CUE_NAME,
                p.range(),
                "an import path cannot be empty, or have spaces or such punctuation",
            );
        }
        literals::string(p);
    } else {
        p.expected("a quoted import path");
    }
    p.finish(m, IMPORT_SPEC);
}

fn is_import_path(literal: &str) -> bool {
    let quotes = Quotes::of(literal);
    let inside =
        literal.get(quotes.len()..literal.len().saturating_sub(quotes.len())).unwrap_or_default();
    let bytes = decode(&[inside], quotes).unwrap_or_default().concat();
    let path = String::from_utf8_lossy(&bytes);
    let location = path.rsplit_once(':').map_or(&*path, |(location, _)| location);
    let is_illegal = |c: char| {
        c.is_control() || c.is_whitespace() || "!\"#$%&'()*,:;<=>?[\\]^`{|}\u{fffd}".contains(c)
    };
    !location.is_empty() && !location.contains(is_illegal)
}
