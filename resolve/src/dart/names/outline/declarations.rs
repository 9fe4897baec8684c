//! Functions and variables, at the top level and as members.

use tercet_syntax::dart::SyntaxKind::{self, *};

use super::cursor::Node;
use super::kind::BindingKind;
use super::model::{Declaration, Flags, Site};
use super::symbols::Ident;
use super::walker::Walker;
use crate::dart::names::finding::Finding;
use crate::model::codes;

/// The annotations that are known to make nothing use a declaration.
const INERT_ANNOTATIONS: [&str; 9] = [
    "Deprecated",
    "deprecated",
    "experimental",
    "immutable",
    "internal",
    "override",
    "protected",
    "sealed",
    "visibleForTesting",
];

const MODIFIERS: [(SyntaxKind, Flags); 9] = [
    (STATIC_KW, Flags::STATIC),
    (ABSTRACT_KW, Flags::ABSTRACT),
    (CONST_KW, Flags::CONST),
    (FINAL_KW, Flags::FINAL),
    (FACTORY_KW, Flags::FACTORY),
    (SEALED_KW, Flags::SEALED),
    (BASE_KW, Flags::BASE),
    (INTERFACE_KW, Flags::INTERFACE),
    (MIXIN_KW, Flags::MIXIN),
];

/// What a declaration's modifiers and annotations say.
pub(super) fn flags_of(node: Node) -> Flags {
    let modifiers =
        node.tokens().filter_map(|token| MODIFIERS.iter().find(|it| it.0 == token.kind));
    let mut flags: Flags = modifiers.map(|it| it.1).collect();
    for annotation in node.children().take_while(|it| it.kind == ANNOTATION) {
        let name = annotation.first().and_then(|it| it.tokens().last()).map_or("", |it| it.text);
        let argument = || annotation.child(ARGUMENTS)?.first()?.tokens().next();
        match name {
            "pragma"
                if argument().is_none_or(|it| {
                    it.text.contains("entry-point") || it.text.contains("export")
                }) =>
            {
                flags |= Flags::ENTRY_POINT | Flags::ANNOTATED;
            }
            "JS" | "JSExport" | "reflectiveTest" | "Preview" => {
                flags |= Flags::ENTRY_POINT | Flags::ANNOTATED
            }
            _ if name == "pragma" || INERT_ANNOTATIONS.contains(&name) => {}
            _ => flags |= Flags::ANNOTATED,
        }
    }
    flags
}

/// Whether something other than an initializer or a constructor gives a variable its value.
pub(super) fn is_set_elsewhere(variables: Node) -> bool {
    [LATE_KW, EXTERNAL_KW, ABSTRACT_KW].into_iter().any(|it| variables.has(it))
}

impl<'t> Walker<'t> {
    /// Takes a function, a method, a getter, a setter or an operator.
    pub(super) fn callable(&mut self, node: Node<'t>) -> Option<Declaration> {
        let (is_member, mut flags) = (self.context.container.is_some(), flags_of(node));
        let site = match is_member {
            true if flags.contains(Flags::STATIC) => Site::Static,
            true => Site::Instance,
            false => Site::TopLevel,
        };
        self.within(|it| it.site = site, |this| this.function(node));
        let has_no_body =
            node.body().is_some_and(|it| it.kind == EMPTY_BODY && !it.has(NATIVE_CLAUSE));
        flags.set(Flags::ABSTRACT, has_no_body && !node.has(EXTERNAL_KW));
        let kind = match node.kind {
            GETTER_DECL => BindingKind::Getter,
            SETTER_DECL => BindingKind::Setter,
            OPERATOR_DECL => BindingKind::Operator,
            _ if is_member => BindingKind::Method,
            _ => BindingKind::Function,
        };
        let name = if node.kind == OPERATOR_DECL {
            self.operator(node)?
        } else {
            self.ident(node.name()?)
        };
        let signature = (node.kind == FUNCTION_DECL).then(|| self.signature(node));
        Some(Declaration { extent: node.range(), signature, ..Declaration::new(name, kind, flags) })
    }

    fn operator(&mut self, node: Node<'t>) -> Option<Ident> {
        let written = node.child(OPERATOR_NAME)?;
        let count = node.parameters().count();
        let (name, expected) = match written.tokens().next()?.text {
            "[" if written.has(EQ) => ("[]=", 2),
            "[" => ("[]", 1),
            "-" if count == 0 => ("unary-", 0),
            "~" => ("~", 0),
            other => (other, 1),
        };
        if count != expected || node.parameters().any(|it| it.1.is_some()) {
            let names = "wrong_number_of_parameters_for_operator optional_parameter_in_operator";
            let wanted =
                ["no parameter", "one required parameter", "two required parameters"][expected];
            self.error(
                codes::DART_INVALID_MEMBER,
                names,
                written.range(),
                format!("the operator `{name}` takes {wanted}"),
            );
        }
        Some(self.ident_at(name, written.range()))
    }

    /// Takes top-level variables or fields, and adds them to `into`.
    pub(super) fn variables(&mut self, node: Node<'t>, into: &mut Vec<Declaration>) {
        let (is_member, flags) = (self.context.container.is_some(), flags_of(node));
        let is_of_instance = is_member && !flags.contains(Flags::STATIC);
        let site = match is_member {
            false => Site::TopLevel,
            true if !is_of_instance => Site::Static,
            true if node.has(LATE_KW) => Site::Instance,
            true => Site::Construction,
        };
        let kind = if is_member { BindingKind::Field } else { BindingKind::Variable };
        self.within(
            |it| it.site = site,
            |this| {
                this.docs(node);
                for child in node.children() {
                    let Some(word) = child.name().filter(|_| child.kind == VARIABLE) else {
                        this.visit(child);
                        continue;
                    };
                    // A field with no type may inherit `double`.
                    this.variable_value(node, child, !is_of_instance);
                    let mut flags = flags;
                    let is_set_once = node.has(LATE_KW) && !child.has(EQ);
                    flags.set(
                        Flags::FINAL,
                        flags.intersects(Flags::FINAL | Flags::CONST) && !is_set_once,
                    );
                    if !is_of_instance
                        && !child.has(EQ)
                        && !is_set_elsewhere(node)
                        && !node.has(CONST_KW)
                    {
                        this.require_value(
                            node,
                            word.range,
                            &format!("`{}` needs a value", word.text),
                        );
                    }
                    into.push(Declaration::new(this.ident(word), kind, flags));
                }
            },
        );
    }

    /// Reports that one of `variables` is left with no value, unless it may be `null`.
    pub(super) fn require_value(
        &mut self,
        variables: Node<'t>,
        range: tercet_syntax::TextRange,
        message: &str,
    ) {
        let error = |names, reason| {
            Finding::error(
                codes::DART_INITIALIZATION,
                names,
                range,
                format!("{message}, since it {reason}"),
            )
        };
        // The field of an extension type is declared as a parameter, and is always final.
        if variables.has(FINAL_KW) || variables.kind == PARAMETER {
            self.report(error(
                "final_not_initialized final_not_initialized_constructor",
                "is final",
            ));
        } else if let Some(written) = variables.plain_type() {
            let names =
                "not_initialized_non_nullable_variable not_initialized_non_nullable_instance_field";
            self.report_unless_nullable(written, error(names, "cannot be `null`"));
        }
    }

    /// Walks the initializer of one of `variables`.
    pub(super) fn variable_value(
        &mut self,
        variables: Node<'t>,
        variable: Node<'t>,
        infers_type: bool,
    ) {
        let is_const = variables.has(CONST_KW);
        let Some(value) = variable.children().nth(1) else {
            if let Some(name) = variable.name().filter(|_| is_const) {
                let message = format!("the constant `{}` needs a value", name.text);
                self.error(
                    codes::DART_INITIALIZATION,
                    "const_not_initialized",
                    name.range,
                    message,
                );
            }
            return;
        };
        if variables.has(ABSTRACT_KW) || variables.has(EXTERNAL_KW) {
            let names = "abstract_field_initializer external_field_initializer external_variable_initializer";
            self.error(
                codes::DART_INITIALIZATION,
                names,
                value.range(),
                "an abstract or external variable cannot have a value",
            );
        }
        if matches!(value.kind, LITERAL | PREFIX_EXPR) {
            let declared = variables.children().find(|it| it.is_type());
            if declared.map_or(infers_type, |it| it.word().is_some_and(|it| it.text == "int")) {
                self.integer_value(value);
            }
        }
        self.within(|it| it.is_constant = is_const, |this| this.visit(value));
    }
}
