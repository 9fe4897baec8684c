//! Code generators. Enabled if a pubspec declares them. What they write may be missing.

use std::path::{Path, PathBuf};

use crate::dart::pubspec::{Pubspec, pubspec};
use crate::model::yaml::Yaml;
use crate::model::{Setting, paths};
use crate::project::{Project, manifests};

/// A package that generates code, and the endings of what it writes beside `name.dart` or the like, or
/// before `.dart`. Many builders write `.g` through `build_runner`.
const BESIDE_SOURCE: [(&str, &[&str]); 22] = [
    ("build_runner", &[".g"]),
    ("json_serializable", &[".g"]),
    ("freezed", &[".freezed"]),
    ("mockito", &[".mocks"]),
    ("ngdart", &[".template", ".css.shim", ".scss.css.shim", ".css", ".scss.css"]),
    ("angular", &[".template", ".css.shim", ".scss.css.shim", ".css", ".scss.css"]),
    ("auto_route_generator", &[".gr", ".gm"]),
    ("injectable_generator", &[".config", ".module"]),
    ("chopper_generator", &[".chopper"]),
    ("drift_dev", &[".g", ".drift", ".steps"]),
    ("moor_generator", &[".g", ".moor"]),
    ("dart_mappable_builder", &[".mapper", ".init"]),
    ("reflectable", &[".reflectable"]),
    ("dart_json_mapper", &[".mapper.g"]),
    ("realm", &[".realm"]),
    (
        "stacked_generator",
        &[".router", ".locator", ".logger", ".dialogs", ".bottomsheets", ".form"],
    ),
    ("theme_tailor", &[".tailor"]),
    ("widgetbook_generator", &[".directories.g"]),
    ("graphql_codegen", &[".graphql", ".gql"]),
    ("reactive_forms_generator", &[".gform"]),
    ("over_react", &[".over_react.g"]),
    ("auto_mappr", &[".auto_mappr"]),
];

/// The same for those that choose their files' names themselves.
const ANYWHERE: [(&str, &[&str]); 15] = [
    ("protobuf", &[".pb.dart", ".pbenum.dart", ".pbjson.dart", ".pbgrpc.dart", ".pbserver.dart"]),
    ("flutter_gen", &[".gen.dart"]),
    ("flutter_gen_runner", &[".gen.dart"]),
    ("slang", &[".g.dart"]),
    ("easy_localization", &["/locale_keys.g.dart", "/codegen_loader.g.dart"]),
    ("objectbox_generator", &["/objectbox.g.dart"]),
    ("hive_ce_generator", &["/hive_registrar.g.dart"]),
    ("pigeon", &[".g.dart"]),
    ("ferry_generator", &[".gql.dart"]),
    ("swagger_dart_code_generator", &[".swagger.dart", "/client_index.dart"]),
    ("build_version", &["/lib/src/version.dart"]),
    ("intl_utils", &["/lib/generated/l10n.dart", "/messages_all.dart"]),
    ("intl_translation", &["/messages_all.dart"]),
    ("flutter", &["/lib/generated_plugin_registrant.dart"]),
    ("jaspr_builder", &["/jaspr_options.dart", ".options.dart"]),
];

/// The package that `file` is in, by its root.
fn owner<'f>(project: &Project, file: &'f Path) -> Option<(&'f Path, std::sync::Arc<Pubspec>)> {
    paths::ancestors(file).skip(1).find_map(|root| Some((root, pubspec(project, root)??)))
}

/// Whether a generator that the package of `file` declares writes it.
pub(in crate::dart) fn writes(project: &Project, file: &Path) -> bool {
    let Some((root, pubspec)) = owner(project, file) else { return false };
    let path = paths::slashed(file);
    let declared = |table: &'static [(&str, &'static [&str])]| {
        table
            .iter()
            .filter(|(name, _)| pubspec.declares(name))
            .flat_map(|(_, endings)| endings.iter().copied())
    };
    let own_endings = own_endings(project, root);
    let mut beside_source = declared(&BESIDE_SOURCE).chain(own_endings.iter().map(String::as_str));
    let cached = || {
        Some(
            root.join(".dart_tool/build/generated")
                .join(&pubspec.name)
                .join(paths::below(root, file)?),
        )
    };
    beside_source.any(|ending| has_source(project, file, ending))
        || declared(&ANYWHERE).any(|ending| path.ends_with(ending))
        || cached().is_some_and(|copy| project.files.is_file(&copy))
        || localizations(project, root, &pubspec)
            .is_some_and(|stem| path.starts_with(&paths::slashed(&stem)))
        || pubspec.yaml.get("flutter_intl").is_some() && file.ends_with("generated/l10n.dart")
}

/// Whether `file` is named like a generator's output, whoever has written it.
pub(in crate::dart) fn looks_generated(file: &Path) -> bool {
    let name = file.file_name().unwrap_or_default().to_string_lossy();
    let stem = name.strip_suffix(".dart").unwrap_or_default();
    BESIDE_SOURCE.iter().flat_map(|(_, endings)| *endings).any(|ending| stem.ends_with(ending))
}

/// What a generator would write in place of `output`, if that is made from `source` and this were at `new`.
pub(in crate::dart) fn output_for(output: &Path, source: &Path, new: &Path) -> Option<PathBuf> {
    let way = paths::below(paths::directory(source), output).filter(|_| looks_generated(output))?;
    let ending = output.file_name()?.to_str()?.strip_prefix(source.file_stem()?.to_str()?)?;
    let name = format!("{}{ending}", new.file_stem()?.to_str()?);
    (ending.starts_with('.') && ending != ".dart")
        .then(|| paths::directory(new).join(way).with_file_name(name))
}

/// Whether `file` is `NAME{ending}.dart`, and its directory or the one above has a source `NAME.*`.
fn has_source(project: &Project, file: &Path, ending: &str) -> bool {
    let name = file.file_name().unwrap_or_default().to_string_lossy();
    let Some(stem) = name.strip_suffix(".dart").and_then(|rest| rest.strip_suffix(ending)) else {
        return false;
    };
    let sources = ["dart", "drift", "moor", "graphql", "gql", "css", "scss"]
        .map(|extension| format!("{stem}.{extension}"));
    paths::ancestors(file)
        .skip(1)
        .take(2)
        .any(|directory| sources.iter().any(|it| project.files.is_file(&directory.join(it))))
}

/// The endings that the builders in the package's own `build.yaml` write.
fn own_endings(project: &Project, root: &Path) -> Vec<String> {
    let build = manifests::yaml_evidence(project, &root.join("build.yaml")).unwrap_or_default();
    let outputs = build
        .at(&["builders"])
        .entries()
        .flat_map(|(_, builder)| builder.at(&["build_extensions"]).entries());
    outputs
        .flat_map(|(_, endings)| endings.strings())
        .filter_map(|it| Some(it.strip_suffix(".dart")?.to_owned()))
        .collect()
}

/// How the paths of what `flutter gen-l10n` writes begin.
fn localizations(project: &Project, root: &Path, pubspec: &Pubspec) -> Option<PathBuf> {
    let by_default = || has_synthetic_package(pubspec).then(Yaml::default);
    let settings =
        manifests::yaml_evidence(project, &root.join("l10n.yaml")).or_else(by_default)?;
    let setting = |key| settings.at(&[key]).as_str();
    let directory = setting("output-dir").or(setting("arb-dir")).unwrap_or("lib/l10n");
    let stem =
        setting("output-localization-file").unwrap_or("app_localizations").split('.').next()?;
    Some(paths::absolute(root, &Path::new(directory).join(stem)))
}

/// Whether Flutter makes the package `flutter_gen` for this one.
pub(in crate::dart) fn has_synthetic_package(pubspec: &Pubspec) -> bool {
    pubspec.yaml.at(&["flutter", "generate"]).as_str() == Some("true")
}

pub(in crate::dart) fn describe(project: &Project, file: &Path) -> Vec<Setting> {
    let Some((root, pubspec)) = owner(project, file) else { return Vec::new() };
    let declared = BESIDE_SOURCE.iter().chain(&ANYWHERE).filter(|(name, _)| pubspec.declares(name));
    let generators =
        declared.map(|(name, endings)| format!("{name}, which writes {}", endings.join(" ")));
    let localized = localizations(project, root, &pubspec)
        .map(|stem| format!("gen-l10n, which writes {}*", project.shown(&stem)));
    generators
        .chain(localized)
        .map(|value| Setting::from_file("generator", value, root.join("pubspec.yaml")))
        .collect()
}
