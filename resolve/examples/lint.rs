//! A linter with a rule or two for each language: `cargo run --example lint -- [--fix] FILE...`

use std::collections::{HashMap, HashSet};
use std::error::Error;
use std::path::Path;
use std::process::ExitCode;

use tercet_resolve::cue::BindingKind;
use tercet_resolve::{DiskFileSystem, Options, Resolver, Source};
use tercet_syntax::codespan_reporting::{files::SimpleFile, term};
use tercet_syntax::{AstNode, Code, Diagnostic, NodeExt, Parse, apply_edits, cue, dart, sass};

const DUPLICATE_IMPORT: Code = Code::new("lint/duplicate-import", "A library is imported twice.");
const OVERRIDDEN: Code = Code::new("lint/overridden", "A property is set again in its rule.");
const SHADOWED: Code = Code::new("lint/shadowed", "A local variable hides a global one.");
const UNUSED_HIDDEN: Code = Code::new("lint/unused-hidden", "A hidden field is never used.");

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let (flags, paths): (Vec<_>, Vec<_>) =
        std::env::args().skip(1).partition(|word| word == "--fix");
    let resolver = Resolver::new(DiskFileSystem, Options::from_env());
    let mut status = ExitCode::SUCCESS;
    for path in paths {
        let (source, mut findings) = lint(&resolver, path.as_ref())?;
        if !flags.is_empty() && findings.iter().any(|found| found.fix.is_some()) {
            let bytes =
                source.encode(&fixed(&source, &findings)?).ok_or("cannot encode the text")?;
            std::fs::write(&path, bytes)?;
            findings.retain(|found| found.fix.is_none());
        }
        let file = SimpleFile::new(&path, source.text());
        for found in findings {
            print!(
                "{}",
                term::emit_into_string(&Default::default(), &file, &found.to_codespan(()))?
            );
            status = ExitCode::FAILURE;
        }
    }
    Ok(status)
}

fn lint(resolver: &Resolver, path: &Path) -> Result<(Source, Vec<Diagnostic>), Box<dyn Error>> {
    let (source, parse) = resolver.parse(path)?;
    let findings = if parse.has_errors() {
        parse.diagnostics().to_vec()
    } else if let Some(parse) = parse.downcast() {
        duplicate_imports(resolver, path, &parse)
    } else if let Some(parse) = parse.downcast() {
        [overridden_properties(&parse), shadowed_variables(resolver, path, &parse)].concat()
    } else {
        unused_hidden_fields(resolver, path)
    };
    Ok((source, findings))
}

fn fixed(source: &Source, findings: &[Diagnostic]) -> Result<String, Box<dyn Error>> {
    let fixes = findings.iter().filter_map(|found| found.fix.clone());
    Ok(apply_edits(source.text(), fixes.flat_map(|fix| fix.edits))?)
}

/// Canonical targets show that `import ./a;` and `import 'package:app/a.dart';` are the same.
fn duplicate_imports(
    resolver: &Resolver,
    path: &Path,
    parse: &Parse<dart::Dart>,
) -> Vec<Diagnostic> {
    let targets = resolver.imports(path);
    let mut seen = HashMap::new();
    let is_plain = |import: &dart::ast::ImportDirective| {
        import.import_alias().is_none()
            && import.combinators().count() + import.configurations().count() == 0
    };
    let check = |import: dart::ast::ImportDirective| {
        let range = import.uri()?.syntax().text_range();
        let uri = targets.of_node(import.syntax()).first()?.uri.as_ref()?;
        let first = *seen.entry(uri).or_insert(range);
        let removal = (first != range).then(|| import.syntax().remove())?;
        removal.map(|edits| {
            Diagnostic::warning(DUPLICATE_IMPORT, range, format!("`{uri}` is already imported"))
                .with_label(first, "here")
                .with_fix("remove this import", edits)
        })
    };
    parse.all().filter(is_plain).filter_map(check).collect()
}

/// Two in a row are left alone, since the first is a fallback for old browsers.
fn overridden_properties(parse: &Parse<sass::Sass>) -> Vec<Diagnostic> {
    let mut findings = Vec::new();
    for block in parse.all::<sass::ast::Block>() {
        let mut seen = HashMap::new();
        for (index, statement) in block.statements().enumerate() {
            if let sass::ast::Stmt::Declaration(declaration) = statement
                && let Some(sass::ast::AnyName::Name(name)) = declaration.name()
                && let range = name.syntax().text_range()
                && let Some((earlier_index, earlier)) = seen.insert(name.value(), (index, range))
                && earlier_index + 1 < index
            {
                let message = format!("`{name}` is set again below");
                findings.push(
                    Diagnostic::warning(OVERRIDDEN, earlier, message).with_label(range, "here"),
                );
            }
        }
    }
    findings
}

/// In a block, `$gap: 0` makes a new variable and leaves the global `$gap` as it was, which is often not what
/// was meant. Scopes tell which it is.
fn shadowed_variables(
    resolver: &Resolver,
    path: &Path,
    parse: &Parse<sass::Sass>,
) -> Vec<Diagnostic> {
    let (scopes, path) = (resolver.sass_scopes(path), resolver.absolute(path));
    let (mut globals, mut findings) = (HashMap::new(), Vec::new());
    for token in parse.all::<sass::ast::VariableDecl>().filter_map(|declaration| declaration.name())
    {
        let range = token.text_range();
        let Some(binding) = scopes.binding_at(&path, range.start()) else { continue };
        let is_first = binding.declarations.first().is_some_and(|first| first.range == range);
        if binding.is_top_level {
            globals.entry(&binding.name).or_insert(range);
        } else if let Some(&global) = globals.get(&binding.name).filter(|_| is_first) {
            let message = format!("`{token}` hides the global variable, and does not set it");
            findings.push(Diagnostic::warning(SHADOWED, range, message).with_label(global, "here"));
        }
    }
    findings
}

/// Only its own package can use a hidden field: by name, which scopes tell, or in a selector.
fn unused_hidden_fields(resolver: &Resolver, path: &Path) -> Vec<Diagnostic> {
    let (scopes, path) = (resolver.cue_scopes(path), resolver.absolute(path));
    let trees = scopes.files().filter_map(|file| resolver.parse(file).ok()?.1.downcast());
    let selectors = trees.flat_map(|parse| parse.all::<cue::ast::SelectorExpr>());
    let mut used: HashSet<_> =
        selectors.filter_map(|node| Some(node.selector()?.text().to_owned())).collect();
    // Structs unify, so a field that is used in one may be set in another.
    used.extend(
        scopes
            .bindings()
            .filter(|found| !found.uses.is_empty())
            .map(|found| found.name.to_string()),
    );
    let unused = scopes.bindings().filter(|binding| {
        binding.kind == BindingKind::Field
            && binding.name.starts_with('_')
            && !used.contains(&*binding.name)
    });
    let finding = |binding: &tercet_resolve::cue::Binding| {
        let place = binding.declarations.iter().find(|place| *place.file == path)?;
        Some(Diagnostic::warning(
            UNUSED_HIDDEN,
            place.range,
            format!("`{}` is never used", binding.name),
        ))
    };
    unused.filter_map(finding).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use tercet_resolve::MemoryFileSystem;

    /// The messages about the first file, and its text after the fixes.
    fn run(files: &[(&str, &str)]) -> (Vec<String>, String) {
        let resolver =
            Resolver::new(MemoryFileSystem::from_iter(files.iter().copied()), Options::default());
        let (source, findings) = lint(&resolver, files[0].0.as_ref()).unwrap();
        (
            findings.iter().map(|found| found.message.clone()).collect(),
            fixed(&source, &findings).unwrap(),
        )
    }

    #[test]
    fn a_second_import_is_removed_however_it_is_written() {
        let text = "import ./b;\nimport 'package:p/b.dart'; // Again.\nimport ./b as b;\n";
        let (messages, fixed) = run(&[("/lib/a.dart", text), ("/pubspec.yaml", "name: p")]);
        assert_eq!(messages, ["`package:p/b.dart` is already imported"]);
        assert_eq!(fixed, "import ./b;\nimport ./b as b;\n");
    }

    #[test]
    fn a_property_set_twice_is_found_unless_it_is_a_fallback() {
        let (messages, _) =
            run(&[("/a.scss", "a { top: 0; width: 1px; width: 1vw; top: 1px; b { top: 0 } }")]);
        assert_eq!(messages, ["`top` is set again below"]);
    }

    #[test]
    fn a_local_variable_that_hides_a_global_one_is_found_once() {
        let text = "$a: 0; $b: 0; $c: 0; x { $a: 1; $a: 2; $b: 1 !global; } @if $a { $c: 1; }";
        assert_eq!(
            run(&[("/a.scss", text)]).0,
            ["`$a` hides the global variable, and does not set it"]
        );
    }

    #[test]
    fn a_hidden_field_may_be_used_from_another_file() {
        let files = [
            ("/a.cue", "package p\n_a: 1\n_b: 2\nc: _d: 3"),
            ("/b.cue", "package p\ne: _a + c._d"),
        ];
        assert_eq!(run(&files).0, ["`_b` is never used"]);
    }
}
