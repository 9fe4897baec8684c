//! The aliases that a framework has built in, on where a `package.json` declares it and the directory
//! is there.

use std::path::Path;

use super::npm::declaration;
use crate::project::{Project, manifests};
use crate::sass::base::Base;

/// A prefix, and its directory.
type Alias = (&'static str, &'static str);

/// Packages that show a framework, and its aliases.
const ALIASES: [(&[&str], &[Alias]); 6] = [
    (
        &["nuxt", "nuxt-edge"],
        &[
            ("~~/", "."),
            ("@@/", "."),
            ("~/", "app"),
            ("@/", "app"),
            ("~/", "."),
            ("@/", "."),
            ("~/", "src"),
            ("assets", "assets"),
            ("assets", "app/assets"),
        ],
    ),
    (&["vue", "@vue/cli-service", "gridsome", "umi", "@umijs/max"], &[("@/", "src")]),
    (&["quasar"], &[("src", "src"), ("app", "."), ("assets", "src/assets")]),
    (&["@sveltejs/kit"], &[("$lib", "src/lib")]),
    (&["vite", "astro", "@sveltejs/kit", "next"], &[("/", "."), ("/", "public"), ("", ".")]),
    (&["parcel", "parcel-bundler"], &[("~/", "."), ("/", ".")]),
];

pub(super) fn bases(project: &Project, directory: &Path) -> Vec<Base> {
    let file = directory.join("package.json");
    let Some(manifest) = manifests::json_evidence(project, &file) else { return Vec::new() };
    let declared = ALIASES
        .iter()
        .filter(|(names, _)| names.iter().any(|name| declaration(&manifest, name).is_some()));
    let bases = declared
        .flat_map(|(_, aliases)| *aliases)
        .map(|(prefix, path)| Base::given_by(&file, prefix, path));
    bases.filter(|base| project.files.is_directory(&base.directory)).collect()
}
