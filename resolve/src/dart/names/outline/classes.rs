//! Classes, mixins, enums, extensions, extension types and typedefs.

use tercet_syntax::TextRange;
use tercet_syntax::dart::SyntaxKind::*;

use super::constructors::Class;
use super::cursor::Node;
use super::declarations::flags_of;
use super::expressions::Idents;
use super::kind::BindingKind;
use super::locals::Traits;
use super::model::{Declaration, Flags, Receiver, Relation, Role, Site, Supertype, TypeBody};
use super::names::Named;
use super::symbols::UNNAMED;
use super::walker::Walker;
use crate::model::codes;

impl<'t> Walker<'t> {
    pub(super) fn type_declaration(&mut self, node: Node<'t>, kind: BindingKind) -> Declaration {
        let name = match node.name() {
            Some(word) => self.ident(word),
            None => self.ident_at("", TextRange::empty(node.range().start())),
        };
        let mut own =
            Declaration { extent: node.range(), ..Declaration::new(name, kind, flags_of(node)) };
        own.flags.set(Flags::FORWARDS, node.kind == MIXIN_APPLICATION_DECL);
        let mut body = TypeBody::default();
        if node.kind == FUNCTION_ALIAS_DECL {
            self.function(node);
            own.flags |= Flags::OPAQUE;
        } else {
            self.annotations(node);
            self.scoped(node.range(), |this| {
                body.type_parameters = this.type_parameters(node, Traits::OF_CLASS).try_into().ok();
                this.supertypes(node, &mut own.flags, &mut body.supertypes);
                this.within(
                    |it| (it.site, it.container) = (Site::Construction, Some(kind)),
                    |this| this.members(node, &own, &mut body.members),
                );
            });
        }
        body.members.sort_by_key(|member| self.outline.text(member.name));
        body.members.shrink_to_fit();
        self.refuse_clashes(node, &own, &body.members);
        Declaration { body: Some(Box::new(body)), ..own }
    }

    fn supertypes(&mut self, node: Node<'t>, flags: &mut Flags, into: &mut Vec<Supertype>) {
        let mut add = |this: &mut Self, relation, supertype: Node<'t>| {
            let named = match supertype.kind {
                NAMED_TYPE => this.named_type(supertype, Role::Type),
                _ => this.expression(supertype, Role::Read),
            };
            match named {
                Named::Reference => {
                    into.push(Supertype {
                        relation,
                        reference: this.outline.references.len() as u32 - 1,
                    });
                }
                _ => flags.insert(Flags::OPAQUE),
            }
        };
        for child in node.children() {
            let relation = match child.kind {
                EXTENDS_CLAUSE => Relation::Extends,
                WITH_CLAUSE => Relation::With,
                IMPLEMENTS_CLAUSE => Relation::Implements,
                ON_CLAUSE => Relation::On,
                _ if child.is_type() => {
                    let is_alias = node.kind == TYPE_ALIAS_DECL;
                    add(self, if is_alias { Relation::Alias } else { Relation::Extends }, child);
                    continue;
                }
                _ => continue,
            };
            child.children().for_each(|supertype| add(self, relation, supertype));
        }
    }

    fn members(&mut self, node: Node<'t>, own: &Declaration, into: &mut Vec<Declaration>) {
        self.docs(node);
        let Some(body) = node.children().find(|it| matches!(it.kind, CLASS_BODY | ENUM_BODY))
        else {
            return;
        };
        let class = Class::new(node, body);
        let parameters =
            class.primary.map(|primary| self.primary_constructor(&class, primary, into));
        for member in body.children() {
            match member.kind {
                ENUM_VALUE => into.extend(self.enum_value(member)),
                CONSTRUCTOR_DECL => into.extend(self.constructor(&class, member)),
                VARIABLE_DECL => self.scoped(member.range(), |this| {
                    // A primary constructor's parameters are in scope where a field gets its first value.
                    if !member.has(STATIC_KW) && !member.has(LATE_KW) {
                        this.rebind(parameters.clone().unwrap_or_default(), Traits::empty());
                    }
                    this.refuse_field(member, own.kind);
                    this.variables(member, into);
                }),
                FUNCTION_DECL | GETTER_DECL | SETTER_DECL | OPERATOR_DECL => {
                    into.extend(self.callable(member))
                }
                _ => {}
            }
        }
        let is_enum = own.kind == BindingKind::Enum;
        // An enum has the default constructor even beside named factories.
        let takes_its_place = |it: &Declaration| {
            !is_enum || !it.flags.contains(Flags::FACTORY) || self.text(it.name) == UNNAMED
        };
        if !into.iter().filter(|it| it.kind == BindingKind::Constructor).any(takes_its_place) {
            self.default_constructor(&class, own, into);
        }
        if is_enum {
            let name = self.ident_at("values", own.name.range);
            let flags = Flags::IMPLIED | Flags::STATIC | Flags::CONST | Flags::FINAL;
            into.insert(0, Declaration::new(name, BindingKind::Field, flags));
        }
        if is_enum && !body.has(ENUM_VALUE) {
            self.error(
                codes::DART_INVALID_MEMBER,
                "enum_without_constants",
                own.name.range,
                "an enum needs a value",
            );
        }
    }

    fn enum_value(&mut self, node: Node<'t>) -> Option<Declaration> {
        let name = self.ident(node.name()?);
        self.within(
            |it| (it.site, it.is_constant) = (Site::Static, true),
            |this| {
                this.docs(node);
                this.annotations(node);
                node.all(TYPE_ARGUMENTS).for_each(|it| this.visit(it));
                let constructor = match node.suffix() {
                    Some(word) => this.ident(word),
                    None => this.ident_at(UNNAMED, name.range),
                };
                let callee = this.refer(constructor, Role::ConstructorCall, Receiver::This);
                this.arguments(callee, node.child(ARGUMENTS), 0, Idents::new());
            },
        );
        let flags = flags_of(node) | Flags::STATIC | Flags::CONST | Flags::FINAL;
        Some(Declaration::new(name, BindingKind::EnumValue, flags))
    }

    fn refuse_field(&mut self, field: Node<'t>, container: BindingKind) {
        let Some(name) =
            field.child(VARIABLE).and_then(Node::name).filter(|_| !field.has(STATIC_KW))
        else {
            return;
        };
        let (names, message) = match container {
            _ if field.has(CONST_KW) => {
                ("const_instance_field", "only a static field can be `const`")
            }
            _ if field.has(EXTERNAL_KW) || field.has(ABSTRACT_KW) => return,
            BindingKind::Extension | BindingKind::ExtensionType => (
                "extension_declares_instance_field extension_type_declares_instance_field",
                "an extension or an extension type can only declare static fields",
            ),
            BindingKind::Enum if !field.has(FINAL_KW) => (
                "non_final_field_in_enum const_constructor_with_non_final_field",
                "an enum's fields must be `final`",
            ),
            _ => return,
        };
        self.error(codes::DART_INVALID_MEMBER, names, name.range, message);
    }
}
