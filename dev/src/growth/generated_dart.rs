//! Dart as generators write it, which could make the search for a layout slow.

use super::{Files, Shape};

const FORMAT: &[&str] = &["fmt --check"];

pub(super) const SHAPES: &[Shape] = &[
    Shape("elements of a Dart literal", 5000, literal, FORMAT),
    Shape("leaves of Dart calls nested 12 deep", 400, nested_calls, FORMAT),
    Shape("calls in each of 100 Dart chains", 50, chains, FORMAT),
    Shape("Dart widget trees, each 40 deep", 10, widget_trees, FORMAT),
    Shape("levels in each of 100 Dart widget trees", 4, |depth| trees(100, depth), FORMAT),
];

fn variables(count: usize, value: &str) -> Files {
    vec![(
        "a.dart".to_owned(),
        (0..count).map(|n| format!("final value{n} = {value};\n")).collect(),
    )]
}

fn literal(size: usize) -> Files {
    let entries: String =
        (0..size).map(|n| format!("'key{n}': Entry({n}, name: 'entry {n}'),")).collect();
    variables(1, &format!("{{{entries}}}"))
}

fn nested_calls(leaves: usize) -> Files {
    fn call(depth: usize, leaves: usize) -> String {
        match (depth, leaves) {
            (0, _) => "leaf".to_owned(),
            (_, 1) => format!("wrap({})", call(depth - 1, 1)),
            _ => format!(
                "join({}, {})",
                call(depth - 1, leaves / 2),
                call(depth - 1, leaves - leaves / 2)
            ),
        }
    }
    variables(1, &call(12, leaves))
}

fn chains(calls: usize) -> Files {
    variables(100, &format!("builder{}", ".add(first, second)".repeat(calls)))
}

fn widget_trees(count: usize) -> Files {
    trees(count, 40)
}

fn trees(count: usize, depth: usize) -> Files {
    let wrap = |inner: String, level: usize| match level % 3 {
        0 => format!("Padding(padding: const EdgeInsets.all(8), child: {inner})"),
        1 => format!("Column(children: [Text('level {level}', style: theme.title), {inner}])"),
        _ => format!("Builder(builder: (context) => {inner})"),
    };
    variables(count, &(0..depth).fold("Spacer()".to_owned(), wrap))
}
