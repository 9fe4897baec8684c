//! `library`, `import`, `export`, `part` and `part of`.

use super::lists::semicolon;
use super::shorthand::Forms;
use super::*;

/// The directives at the top of the file.
pub(super) fn directives(p: &mut Parser) {
    p.eat(SCRIPT_TAG);
    let mut order = Order::default();
    loop {
        if at_directive(p) {
            let m = p.start();
            let kind = directive(p);
            order.check(p, kind, m);
        } else if p.at(SEMICOLON) {
            p.expected("a directive or a declaration");
            p.skip_token();
        } else {
            break;
        }
    }
}

/// Which directives have been seen.
#[derive(Default)]
struct Order {
    any: bool,
    part: bool,
    is_part_file: bool,
}

impl Order {
    fn check(&mut self, p: &mut Parser, kind: SyntaxKind, directive: Marker) {
        let fault = match kind {
            _ if self.is_part_file => Some("a part file can have no directive but its `part of`"),
            PART_OF_DIRECTIVE if self.any => Some("`part of` must be the file's only directive"),
            LIBRARY_DIRECTIVE if self.any => Some("`library` must be the file's first directive"),
            IMPORT_DIRECTIVE | EXPORT_DIRECTIVE if self.part => {
                Some("imports and exports must come before `part` directives")
            }
            _ => None,
        };
        if let Some(message) = fault {
            p.error(codes::MISPLACED, p.range_since(directive), message);
        }
        self.any = true;
        self.part |= kind == PART_DIRECTIVE;
        self.is_part_file |= kind == PART_OF_DIRECTIVE;
    }
}

/// `import(x) {}` and `export<T>() {}` declare functions.
pub(super) fn at_directive(p: &Parser) -> bool {
    let keyword = lookahead::after_annotations(p, p.index());
    matches!(p.source.kind(keyword), LIBRARY_KW | IMPORT_KW | EXPORT_KW | PART_KW)
        && !matches!(p.source.kind(keyword + 1), L_PAREN | LT)
}

/// `Directive`. Gives the kind of node that it made.
pub(super) fn directive(p: &mut Parser) -> SyntaxKind {
    let m = p.start();
    names::annotations(p);
    let keyword = p.kind();
    p.bump_any();
    let kind = match keyword {
        LIBRARY_KW => library(p),
        PART_KW => part(p),
        _ => import_or_export(p, keyword),
    };
    semicolon(p, m);
    p.finish(m, kind);
    kind
}

/// `'library' DottedName?`
fn library(p: &mut Parser) -> SyntaxKind {
    if p.at(SEMICOLON) {
        p.require(added::UNNAMED_LIBRARIES);
    } else {
        names::dotted_name(p, usize::MAX);
    }
    LIBRARY_DIRECTIVE
}

/// `'part' Uri` or `'part' 'of' (Uri | DottedName)`
fn part(p: &mut Parser) -> SyntaxKind {
    if !p.eat(OF_KW) {
        uri(p, Forms::PathOnly);
        return PART_DIRECTIVE;
    }
    if names::is_meant_as_name(p, p.index()) {
        names::dotted_name(p, usize::MAX);
    } else {
        uri(p, Forms::PathOnly);
    }
    PART_OF_DIRECTIVE
}

/// `Uri Configuration* ImportAlias? Combinator*`
fn import_or_export(p: &mut Parser, keyword: SyntaxKind) -> SyntaxKind {
    uri(p, Forms::All);
    while p.at(IF_KW) {
        configuration(p);
    }
    let mut alias_fault = (keyword == EXPORT_KW).then_some("an export cannot have a prefix");
    loop {
        match p.kind() {
            DEFERRED_KW | AS_KW => {
                if let Some(message) = alias_fault {
                    p.syntax_error(Diagnostic::error(codes::MISPLACED, p.range(), message));
                }
                import_alias(p);
                alias_fault.get_or_insert(
                    "an import has one prefix, written `as name` or `deferred as name`",
                );
            }
            SHOW_KW | HIDE_KW => {
                combinator(p);
                alias_fault.get_or_insert("the prefix must come before `show` and `hide`");
            }
            _ if keyword == EXPORT_KW => return EXPORT_DIRECTIVE,
            _ => return IMPORT_DIRECTIVE,
        }
    }
}

/// `Uri = QuotedUri | Shorthand`
fn uri(p: &mut Parser, forms: Forms) {
    if !p.at_any(literals::STRING_START) {
        return shorthand::shorthand(p, forms);
    }
    let m = p.start();
    literals::string(p);
    p.finish(m, QUOTED_URI);
}

/// `Configuration = 'if' '(' DottedName ('==' StringExpr)? ')' Uri`
fn configuration(p: &mut Parser) {
    let m = p.start();
    p.bump(IF_KW);
    if p.at(L_PAREN) {
        let opener = p.open();
        names::dotted_name(p, usize::MAX);
        if p.eat(EQ_EQ) {
            literals::string(p);
        }
        p.close(opener, R_PAREN);
        uri(p, Forms::All);
    } else {
        p.expected_kind(L_PAREN);
    }
    p.finish(m, CONFIGURATION);
}

/// `ImportAlias = 'deferred'? 'as' Name`
fn import_alias(p: &mut Parser) {
    let m = p.start();
    p.eat(DEFERRED_KW);
    if p.expect(AS_KW) {
        names::type_name(p);
    }
    p.finish(m, IMPORT_ALIAS);
}

/// `Combinator = ('show' | 'hide') NameRef (',' NameRef)*`
fn combinator(p: &mut Parser) {
    let m = p.start();
    p.bump_any();
    names::name_ref(p);
    while p.eat(COMMA) {
        names::name_ref(p);
    }
    p.finish(m, COMBINATOR);
}
