//! The forms of a graph. A node's name is text in each, whatever it holds.

use std::collections::HashMap;
use std::io::{self, Write};
use std::path::Path;

use serde_json::json;
use tercet_resolve::{Graph, Grouping};

use super::escape::printable;

/// A branch deeper than this goes on as a tree of its own, so that the lines stay short.
const DEEPEST_BRANCH: usize = 32;

/// A graph whose edges are made as they are written, since there can be far more of them than nodes.
pub(crate) struct Nodes<'g> {
    /// In order. A node's number is its place here.
    names: Vec<String>,
    /// The nodes that one imports, in order.
    targets: Box<dyn Fn(usize) -> Vec<usize> + 'g>,
}

impl<'g> Nodes<'g> {
    pub(crate) fn of_files(graph: &'g Graph, name: impl Fn(&Path) -> String) -> Self {
        let mut named: Vec<_> = graph.paths().map(|path| (name(path), path)).collect();
        named.sort();
        let (names, paths): (_, Vec<_>) = named.into_iter().unzip();
        let numbers: HashMap<_, _> = paths.iter().map(|path| path.as_os_str()).zip(0..).collect();
        let targets = move |node: usize| {
            let loaded =
                graph.loaded_by(paths[node]).into_iter().map(|path| numbers[path.as_os_str()]);
            let mut others: Vec<_> = loaded.filter(|&target| target != node).collect();
            others.sort_unstable();
            others
        };
        Nodes { names, targets: Box::new(targets) }
    }

    pub(crate) fn of_groups(groups: Grouping<String>) -> Self {
        let names: Vec<_> = groups.keys().cloned().collect();
        let number = |name| names.binary_search(name).ok();
        let targets: Vec<Vec<_>> =
            groups.values().map(|all| all.iter().filter_map(number).collect()).collect();
        Nodes { names, targets: Box::new(move |node| targets[node].clone()) }
    }

    pub(crate) fn edges(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.names.len())
            .flat_map(|from| (self.targets)(from).into_iter().map(move |to| (from, to)))
    }
}

/// Each node that nothing imports, with what it imports beneath it. `(*)` marks a node whose
/// imports are shown elsewhere.
pub(crate) fn tree(out: &mut impl Write, nodes: &Nodes) -> io::Result<()> {
    let all = 0..nodes.names.len();
    let [mut is_imported, mut imports, mut is_shown] = [(); 3].map(|()| vec![false; all.len()]);
    nodes.edges().for_each(|(from, to)| (imports[from], is_imported[to]) = (true, true));
    // The nodes on a cycle are all imported, so those left over come after the roots.
    let mut roots: Vec<_> =
        all.clone().filter(|&node| !is_imported[node]).chain(all).rev().collect();
    while let Some(root) = roots.pop() {
        if is_shown[root] {
            continue;
        }
        let mut pending = vec![(root, String::new(), String::new(), 0)];
        while let Some((node, branch, trunk, depth)) = pending.pop() {
            let is_too_deep = depth == DEEPEST_BRANCH && imports[node];
            let is_expanded = !is_too_deep && !std::mem::replace(&mut is_shown[node], true);
            let targets =
                if is_expanded && imports[node] { (nodes.targets)(node) } else { Vec::new() };
            writeln!(
                out,
                "{branch}{}{}",
                printable(&nodes.names[node]),
                if is_expanded || !imports[node] { "" } else { " (*)" }
            )?;
            roots.extend(is_too_deep.then_some(node));
            for (index, target) in targets.into_iter().rev().enumerate() {
                let (fork, stem) =
                    if index == 0 { ("└── ", "    ") } else { ("├── ", "│   ") };
                pending.push((
                    target,
                    format!("{trunk}{fork}"),
                    format!("{trunk}{stem}"),
                    depth + 1,
                ));
            }
        }
    }
    Ok(())
}

pub(crate) fn dot(out: &mut impl Write, nodes: &Nodes) -> io::Result<()> {
    writeln!(out, "digraph imports {{\n  rankdir=LR;\n  node [shape=box];")?;
    for (number, name) in nodes.names.iter().enumerate() {
        let label =
            printable(name).replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;");
        writeln!(out, "  n{number} [label=\"{label}\"];")?;
    }
    nodes.edges().try_for_each(|(from, to)| writeln!(out, "  n{from} -> n{to};"))?;
    writeln!(out, "}}")
}

pub(crate) fn mermaid(out: &mut impl Write, nodes: &Nodes) -> io::Result<()> {
    writeln!(out, "flowchart LR")?;
    for (number, name) in nodes.names.iter().enumerate() {
        // A label is read as Markdown and HTML, so all other punctuation is written by its number.
        let escape = |c: char| {
            if c.is_ascii_punctuation() && !"/.-_@:".contains(c) {
                format!("#{};", c as u8)
            } else {
                c.to_string()
            }
        };
        writeln!(
            out,
            "  n{number}[\"{}\"]",
            printable(name).chars().map(escape).collect::<String>()
        )?;
    }
    nodes.edges().try_for_each(|(from, to)| writeln!(out, "  n{from} --> n{to}"))
}

pub(crate) fn json(out: &mut impl Write, nodes: &Nodes) -> io::Result<()> {
    nodes.names.iter().enumerate().try_for_each(|(node, name)| {
        let imports: Vec<_> =
            (nodes.targets)(node).into_iter().map(|it| &nodes.names[it]).collect();
        writeln!(out, "{}", json!({"name": name, "imports": imports}))
    })
}
