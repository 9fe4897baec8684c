//! The forms of a graph. A node's name is text in each, whatever it holds.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Write};

use serde_json::json;
use tercet_resolve::Grouping;

use super::escape::printable;

/// A branch deeper than this goes on as a tree of its own, so that the lines stay short.
const DEEPEST_BRANCH: usize = 32;

/// Each node that nothing imports, with what it imports beneath it. `(*)` marks a node whose
/// imports are shown elsewhere.
pub(crate) fn tree(out: &mut impl Write, nodes: &Grouping<String>) -> io::Result<()> {
    let imported: BTreeSet<_> = nodes.values().flatten().collect();
    let mut shown = BTreeSet::new();
    // The nodes on a cycle are all imported, so those left over come after the roots.
    let mut roots: Vec<_> =
        nodes.keys().filter(|node| !imported.contains(node)).chain(nodes.keys()).rev().collect();
    while let Some(root) = roots.pop() {
        if shown.contains(root) {
            continue;
        }
        let mut pending = vec![(root, String::new(), String::new(), 0)];
        while let Some((node, branch, trunk, depth)) = pending.pop() {
            let targets = &nodes[node];
            let is_too_deep = depth == DEEPEST_BRANCH && !targets.is_empty();
            let is_expanded = !is_too_deep && shown.insert(node);
            writeln!(
                out,
                "{branch}{}{}",
                printable(node),
                if is_expanded || targets.is_empty() { "" } else { " (*)" }
            )?;
            roots.extend(is_too_deep.then_some(node));
            for (index, target) in targets.iter().rev().enumerate().filter(|_| is_expanded) {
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

/// Each edge, as the places of its ends among the nodes.
fn numbered_edges(nodes: &Grouping<String>) -> impl Iterator<Item = (usize, usize)> {
    let numbers: BTreeMap<_, _> = nodes.keys().zip(0..).collect();
    let edges = nodes.iter().flat_map(|(from, targets)| targets.iter().map(move |to| (from, to)));
    edges.map(move |(from, to)| (numbers[from], numbers[to]))
}

pub(crate) fn dot(out: &mut impl Write, nodes: &Grouping<String>) -> io::Result<()> {
    writeln!(out, "digraph imports {{\n  rankdir=LR;\n  node [shape=box];")?;
    for (number, name) in nodes.keys().enumerate() {
        let label =
            printable(name).replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;");
        writeln!(out, "  n{number} [label=\"{label}\"];")?;
    }
    numbered_edges(nodes).try_for_each(|(from, to)| writeln!(out, "  n{from} -> n{to};"))?;
    writeln!(out, "}}")
}

pub(crate) fn mermaid(out: &mut impl Write, nodes: &Grouping<String>) -> io::Result<()> {
    writeln!(out, "flowchart LR")?;
    for (number, name) in nodes.keys().enumerate() {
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
    numbered_edges(nodes).try_for_each(|(from, to)| writeln!(out, "  n{from} --> n{to}"))
}

pub(crate) fn json(out: &mut impl Write, nodes: &Grouping<String>) -> io::Result<()> {
    nodes.iter().try_for_each(|(name, imports)| {
        writeln!(out, "{}", json!({"name": name, "imports": imports}))
    })
}

/// `target: prerequisites`, escaped as GCC does, which make and ninja both read.
pub(crate) fn make_rule(
    target: &str,
    prerequisites: impl Iterator<Item: AsRef<str>>,
) -> Result<String, String> {
    let mut rule = format!("{}:", make_word(target)?);
    for name in prerequisites {
        rule += &format!(" \\\n  {}", make_word(name.as_ref())?);
    }
    Ok(rule)
}

fn make_word(name: &str) -> Result<String, String> {
    if name.contains(char::is_control) {
        return Err(format!("a depfile cannot hold the name `{}`", printable(name)));
    }
    let mut word = String::new();
    for character in name.chars() {
        match character {
            '$' => word.push('$'),
            ' ' | '#' | ':' => {
                let backslashes = word.len() - word.trim_end_matches('\\').len();
                word += &"\\".repeat(backslashes + 1);
            }
            _ => {}
        }
        word.push(character);
    }
    Ok(word)
}
