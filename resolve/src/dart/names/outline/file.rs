//! Parses a file, walks it, and remembers its outline.

use std::hash::BuildHasher;
use std::sync::Arc;

use rustc_hash::FxBuildHasher;
use tercet_syntax::dart::SyntaxKind::*;
use tercet_syntax::dart::{Dart, Version, parse_flat};
use tercet_syntax::{Diagnostic, Language, Options, codes as syntax_codes};

use super::cursor::{Node, Tree};
use super::kind::BindingKind;
use super::locals::Traits;
use super::model::Outline;
use super::symbols::is_private;
use super::walker::Walker;
use crate::dart::names::finding::Finding;
use crate::dart::options::syntax_options;
use crate::model::codes;
use crate::project::{Project, Unit};

pub(in crate::dart::names) fn fingerprint(text: &str) -> u64 {
    FxBuildHasher.hash_one(text)
}

pub(in crate::dart::names) fn outline(project: &Project, unit: &Unit) -> Arc<Outline> {
    remembered(project, unit, |options| read(project, unit, options, false))
}

/// [`outline`] for a caller that has just read the file.
pub(in crate::dart::names) fn outline_of(
    project: &Project,
    unit: &Unit,
    text: &str,
) -> Arc<Outline> {
    remembered(project, unit, |options| {
        project.files.note_contents(&unit.path);
        parse_and_walk(project, unit, text, options, false)
    })
}

/// A new outline, with its [detail](Outline::detail).
pub(in crate::dart::names) fn detailed_outline(project: &Project, unit: &Unit) -> Outline {
    read(project, unit, &syntax_options(project, unit), true)
}

/// A dependency that many packages use is many units, and has one outline.
fn remembered(
    project: &Project,
    unit: &Unit,
    make: impl FnOnce(&Options) -> Outline,
) -> Arc<Outline> {
    let options = syntax_options(project, unit);
    let key = (
        unit.path.as_os_str().to_owned(),
        options.dart_version,
        options.dart_shorthand,
        options.dart_experiments.clone(),
    );
    project.files.memos.get_or::<Outline, _, _>(&key, || Arc::new(make(&options)))
}

fn read(project: &Project, unit: &Unit, options: &Options, is_detailed: bool) -> Outline {
    match project.read(&unit.path) {
        Ok(source) => parse_and_walk(project, unit, source.text(), options, is_detailed),
        // The file's own check says why it cannot be read.
        Err(_) => Outline::empty(unit.path.as_path().into()),
    }
}

fn parse_and_walk(
    project: &Project,
    unit: &Unit,
    text: &str,
    options: &Options,
    is_detailed: bool,
) -> Outline {
    // An open document has a tree already.
    let kept = project.trees.kept(&unit.path, text, Language::Dart, options);
    let flat = match kept.and_then(|parse| parse.downcast::<Dart>()) {
        Some(parse) => parse.flatten(),
        None => parse_flat(text, options),
    };
    let outline = Outline {
        real_path: project.real_file(&unit.path),
        fingerprint: Some(fingerprint(text)),
        version: Version::stated_in(text).or(options.dart_version),
        is_broken: flat.diagnostics().iter().any(may_damage_tree),
        syntax_faults: flat.diagnostics().to_vec(),
        ..Outline::empty(unit.path.as_path().into())
    };
    let tree = Tree::new(&flat, text);
    let mut walker = Walker::new(outline, is_detailed, flat.tokens().len());
    with_stack_for(flat.height(), || walker.source_file(tree.root()));
    walker.finish()
}

/// The walk can take more stack for each level of a tree than the parser does, so a tall tree gets a thread of
/// its own. Where no thread can be started, the caller's stack must do.
fn with_stack_for(height: usize, mut walk: impl FnMut() + Send) {
    const TALLEST_ON_ANY_STACK: usize = 300;
    const BYTES_FOR_A_LEVEL: usize = 16 << 10;
    let has_walked = height > TALLEST_ON_ANY_STACK
        && std::thread::scope(|scope| {
            let builder = std::thread::Builder::new().stack_size(height * BYTES_FOR_A_LEVEL);
            builder.spawn_scoped(scope, &mut walk).is_ok()
        });
    if !has_walked {
        walk();
    }
}

/// The other faults are found in constructs that were parsed whole.
fn may_damage_tree(fault: &Diagnostic) -> bool {
    use syntax_codes::{DART_MODIFIER, DART_NOT_ASSIGNABLE, DART_SHORTHAND_DISABLED, DART_VERSION};
    fault.is_error()
        && ![DART_MODIFIER, DART_NOT_ASSIGNABLE, DART_SHORTHAND_DISABLED, DART_VERSION]
            .contains(&fault.code)
}

impl<'t> Walker<'t> {
    fn source_file(&mut self, root: Node<'t>) {
        for node in root.children() {
            let kind = match node.kind {
                CLASS_DECL | MIXIN_APPLICATION_DECL => BindingKind::Class,
                MIXIN_DECL => BindingKind::Mixin,
                ENUM_DECL => BindingKind::Enum,
                EXTENSION_DECL => BindingKind::Extension,
                EXTENSION_TYPE_DECL => BindingKind::ExtensionType,
                TYPE_ALIAS_DECL | FUNCTION_ALIAS_DECL => BindingKind::TypeAlias,
                FUNCTION_DECL | GETTER_DECL | SETTER_DECL => {
                    let function = self.callable(node);
                    self.outline.declarations.extend(function);
                    continue;
                }
                VARIABLE_DECL => {
                    let mut variables = Vec::new();
                    self.variables(node, &mut variables);
                    self.outline.declarations.extend(variables);
                    continue;
                }
                ERROR => continue,
                _ => {
                    self.directive(node);
                    continue;
                }
            };
            let declaration = self.type_declaration(node, kind);
            self.outline.declarations.push(declaration);
        }
    }

    fn finish(mut self) -> Outline {
        self.report_unused_locals();
        let (outline, locals) = (&mut self.outline, &self.locals.all);
        if self.is_detailed {
            outline.detail.locals = locals.iter().map(|it| (it.name, it.kind, it.scope)).collect();
            let joined =
                locals.iter().filter_map(|it| Some((it.name.range, locals[it.joined?].name.range)));
            outline.detail.joined = joined.collect();
        }
        outline.unless_nullable.sort_by_key(|(start, _)| *start);
        outline.symbols.shrink();
        outline.declarations.shrink_to_fit();
        outline.references.shrink_to_fit();
        outline.idents.shrink_to_fit();
        self.outline
    }

    fn report_unused_locals(&mut self) {
        for group in std::mem::take(&mut self.locals.groups) {
            if group.clone().any(|local| self.locals.is_read(local)) {
                self.locals.all[group].iter_mut().for_each(|it| it.traits |= Traits::EXEMPT);
            }
        }
        for (index, local) in self.locals.all.iter().enumerate() {
            let (code, names) = match local.kind {
                _ if local.traits.contains(Traits::EXEMPT) => continue,
                _ if local.traits.contains(Traits::EXCEPTION) => {
                    (codes::DART_UNUSED_CATCH_VARIABLE, "unused_catch_clause")
                }
                _ if local.traits.contains(Traits::STACK_TRACE) => {
                    (codes::DART_UNUSED_CATCH_VARIABLE, "unused_catch_stack")
                }
                BindingKind::Variable => (codes::DART_UNUSED_VARIABLE, "unused_local_variable"),
                BindingKind::Function => (codes::DART_UNUSED_ELEMENT, "unused_element"),
                BindingKind::Label => (codes::DART_UNUSED_LABEL, "unused_label"),
                _ => continue,
            };
            let name = self.outline.symbols.text(local.name.symbol);
            let is_blank = is_private(name)
                && match local.kind {
                    BindingKind::Variable if !self.outline.is_at_least(3, 7) => {
                        name.bytes().all(|it| it == b'_')
                    }
                    _ => name == "_" && self.may_have_wildcards(),
                };
            if !is_blank && !self.locals.is_read(index) {
                let verb = if local.kind == BindingKind::Variable { "read" } else { "used" };
                let message = format!("the {} `{name}` is never {verb}", local.kind.name());
                self.outline.findings.push(Finding::warning(
                    code,
                    names,
                    local.name.range,
                    message,
                ));
            }
        }
    }
}
