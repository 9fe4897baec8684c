//! The files of `resolve`, and the parts of the evaluator, use each other in one direction only.

use std::collections::BTreeMap;
use std::path::Path;

use petgraph::algo::tarjan_scc;
use petgraph::graphmap::DiGraphMap;
use syn::visit::Visit;

/// Lowest first. Folders on one floor may not use each other.
const FLOORS: [&[&str]; 6] =
    [&["model"], &["project"], &["dart", "sass", "cue"], &["resolver"], &["graph"], &["rewrite"]];

type ModulePath = Vec<String>;

/// The paths that a file writes, and those that it makes public again.
#[derive(Default)]
struct Uses {
    paths: Vec<ModulePath>,
    exported: Vec<ModulePath>,
}

fn flatten(tree: &syn::UseTree, prefix: &[String], into: &mut Vec<ModulePath>) {
    let with = |name: &syn::Ident| [prefix, &[name.to_string()]].concat();
    match tree {
        syn::UseTree::Path(path) => flatten(&path.tree, &with(&path.ident), into),
        syn::UseTree::Name(name) => into.push(with(&name.ident)),
        syn::UseTree::Rename(rename) => into.push(with(&rename.ident)),
        syn::UseTree::Glob(_) => into.push(prefix.to_vec()),
        syn::UseTree::Group(group) => group.items.iter().for_each(|it| flatten(it, prefix, into)),
    }
}

impl Visit<'_> for Uses {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        let is_private = matches!(item.vis, syn::Visibility::Inherited);
        flatten(&item.tree, &[], if is_private { &mut self.paths } else { &mut self.exported });
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.paths.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        syn::visit::visit_path(self, path);
    }

    /// A module within a file holds its tests.
    fn visit_item_mod(&mut self, _: &syn::ItemMod) {}

    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}

fn modules(crate_folder: &str) -> BTreeMap<ModulePath, Uses> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(crate_folder).join("src");
    let files = ignore::Walk::new(&root)
        .flatten()
        .map(ignore::DirEntry::into_path)
        .filter(|it| it.extension().is_some_and(|extension| extension == "rs"));
    let read = |file: std::path::PathBuf| {
        let stem = file.strip_prefix(&root).unwrap().with_extension("");
        let names = stem.iter().map(|name| name.to_str().unwrap().to_owned());
        let mut uses = Uses::default();
        uses.visit_file(&syn::parse_file(&std::fs::read_to_string(&file).unwrap()).unwrap());
        (names.filter(|name| name != "mod" && name != "lib").collect(), uses)
    };
    files.map(read).collect()
}

/// The file that defines what `path` names in the file `from`, if it is of this crate.
fn definer<'m>(
    modules: &'m BTreeMap<ModulePath, Uses>,
    from: &[String],
    path: &[String],
) -> Option<&'m ModulePath> {
    let ups = path.iter().take_while(|name| *name == "super").count();
    let absolute = match &*path[0] {
        "crate" => path[1..].to_vec(),
        "super" => [&from[..from.len() - ups], &path[ups..]].concat(),
        _ if modules.contains_key(&[from, &path[..1]].concat()) => [from, path].concat(),
        _ => return None,
    };
    let length = (0..=absolute.len()).rfind(|&length| modules.contains_key(&absolute[..length]))?;
    let (module, uses) = modules.get_key_value(&absolute[..length])?;
    match uses.exported.iter().find(|exported| exported.last() == absolute.get(length)) {
        Some(exported) => definer(modules, module, exported),
        None => Some(module),
    }
}

#[test]
fn no_file_is_on_a_circle_or_uses_a_higher_floor() {
    let modules = modules("resolve");
    let floor =
        |module: &ModulePath| FLOORS.iter().position(|floor| floor.contains(&&*module[0])).unwrap();
    let mut graph = DiGraphMap::<&ModulePath, ()>::new();
    for (module, uses) in modules.iter().filter(|(module, _)| !module.is_empty()) {
        for used in uses.paths.iter().filter_map(|path| definer(&modules, module, path)) {
            assert!(
                module[0] == used[0] || floor(used) < floor(module),
                "{module:?} uses {used:?}"
            );
            graph.add_edge(module, used, ());
        }
    }
    assert!(graph.edge_count() > modules.len(), "the paths were not understood");
    let circles: Vec<_> = tarjan_scc(&graph).into_iter().filter(|files| files.len() > 1).collect();
    assert!(circles.is_empty(), "{circles:?}");
}

#[test]
fn the_evaluator_has_its_data_lowest_and_knows_neither_builtins_nor_output() {
    const BELOW_UNIFY: [&str; 7] = ["clock", "codes", "ir", "kinds", "number", "re2", "stack"];
    let modules = modules("eval");
    let floor = |module: &ModulePath| match module.get(1).map(String::as_str) {
        Some("model") => 0,
        Some("limits") => 1,
        _ => 2,
    };
    let mut count = 0;
    for (module, uses) in
        modules.iter().filter(|(module, _)| module.starts_with(&["unify".to_owned()]))
    {
        for used in uses.paths.iter().filter_map(|path| definer(&modules, module, path)) {
            let is_allowed = match &*used[0] {
                "unify" => floor(used) <= floor(module),
                other => BELOW_UNIFY.contains(&other),
            };
            assert!(is_allowed, "{module:?} uses {used:?}");
            count += 1;
        }
    }
    assert!(count > 100, "the paths were not understood");
}
