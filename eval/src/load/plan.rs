//! Finds the packages that a load needs, and an order for them.

use std::path::{Path, PathBuf};

use petgraph::algo::toposort;
use petgraph::graph::DiGraph;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use tercet_resolve::{Import, ImportKind, Report, Resolver, Status, codes};
use tercet_syntax::Diagnostic;

use super::new_id;
use crate::error::Error;

pub(super) struct Plan {
    /// Those that were asked for come first.
    pub(super) packages: Vec<PlannedPackage>,
}

pub(super) struct PlannedPackage {
    pub(super) id: u32,
    pub(super) files: Vec<PlannedFile>,
    /// Whether it was asked for, and so takes tags.
    pub(super) is_root: bool,
}

pub(super) struct PlannedFile {
    pub(super) path: PathBuf,
    /// Each with the index of its package, if that has files.
    pub(super) imports: Vec<(Import, Option<usize>)>,
    pub(super) embeds: Vec<Import>,
}

impl Plan {
    pub(super) fn new(resolver: &Resolver, roots: &[Vec<PathBuf>]) -> Plan {
        let build = resolver.cue_build();
        // Each package's files, and a file of the main module that it is loaded for.
        let mut found: Vec<(Vec<PathBuf>, &Path)> = Vec::new();
        let mut indexes = FxHashMap::default();
        for files in roots {
            indexes.insert(files.clone(), found.len());
            found.push((files.clone(), files.first().map_or(Path::new(""), PathBuf::as_path)));
        }
        // An import takes no tags, so it cannot share a package that does.
        if !build.tags().is_empty() {
            indexes.clear();
        }
        let mut packages = Vec::new();
        while packages.len() < found.len() {
            let headers_of = |(files, main): &(Vec<PathBuf>, &Path)| -> Vec<_> {
                files.par_iter().map(|file| (file.clone(), build.imports(file, main))).collect()
            };
            let wave: Vec<_> = found[packages.len()..].par_iter().map(headers_of).collect();
            for headers in wave {
                let main = found[packages.len()].1;
                let mut index_of = |files: &Vec<PathBuf>| {
                    indexes.get(files).copied().unwrap_or_else(|| {
                        indexes.insert(files.clone(), found.len());
                        found.push((files.clone(), main));
                        found.len() - 1
                    })
                };
                let planned = |(path, all): (PathBuf, Vec<Import>)| {
                    let (embeds, imports): (_, Vec<_>) =
                        all.into_iter().partition(|it| it.kind == ImportKind::Embed);
                    let with_index = |import: Import| {
                        let index =
                            (import.status == Status::File).then(|| index_of(&import.paths));
                        (import, index)
                    };
                    PlannedFile {
                        path,
                        imports: imports.into_iter().map(with_index).collect(),
                        embeds,
                    }
                };
                let (files, is_root) =
                    (headers.into_iter().map(planned).collect(), packages.len() < roots.len());
                packages.push(PlannedPackage { id: new_id(), files, is_root });
            }
        }
        Plan { packages }
    }

    /// The packages by their indexes, each in a later round than all that it imports.
    pub(super) fn rounds(&self, resolver: &Resolver) -> Result<Vec<Vec<usize>>, Error> {
        let mut graph = DiGraph::<(), (), usize>::default();
        self.packages.iter().for_each(|_| _ = graph.add_node(()));
        for (index, package) in self.packages.iter().enumerate() {
            graph.extend_with_edges(package.imported().map(|imported| (imported, index)));
        }
        let order = toposort(&graph, None)
            .map_err(|cycle| self.cycle(resolver, cycle.node_id().index()))?;
        let (mut heights, mut rounds) = (vec![0; self.packages.len()], Vec::new());
        for index in order.into_iter().map(|node| node.index()) {
            heights[index] =
                self.packages[index].imported().map(|it| heights[it] + 1).max().unwrap_or(0);
            rounds.resize(rounds.len().max(heights[index] + 1), Vec::new());
            rounds[heights[index]].push(index);
        }
        Ok(rounds)
    }

    /// The error for a loop of imports, which the package `index` is on or follows.
    fn cycle(&self, resolver: &Resolver, index: usize) -> Error {
        let files = self.packages[index..].iter().chain(&self.packages).flat_map(|it| &it.files);
        let named = files.map(|file| &file.path).find_map(|path| {
            let imports = resolver.imports(path);
            let mut errors = imports.imports.iter().filter_map(|it| it.error.as_deref());
            let error: &Diagnostic = errors.find(|it| it.code == codes::CYCLE)?;
            Some(Report::new(path, resolver.read(path).ok()?, vec![error.clone()]))
        });
        named.map_or_else(
            || Error::plain(codes::CYCLE, "the packages import each other"),
            |it| Error::in_files([it]),
        )
    }
}

impl PlannedPackage {
    /// The indexes of the packages that it imports, some more than once.
    fn imported(&self) -> impl Iterator<Item = usize> {
        self.files.iter().flat_map(|file| &file.imports).filter_map(|(_, index)| *index)
    }
}
