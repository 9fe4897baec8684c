//! Programs that could make the evaluator slow.

use super::{Files, Shape, each};

const EXPORT: &[&str] = &["export"];
const EXPORT_LEAF: &[&str] = &["export -e leaf"];

pub(super) const SHAPES: &[Shape] = &[
    Shape("fields", 10_000, fields, EXPORT),
    Shape("fields that a comprehension makes", 10_000, computed_fields, EXPORT),
    Shape("fields, each under an `if` on the next", 5000, conditional_fields, EXPORT),
    Shape("list elements", 10_000, elements, EXPORT),
    Shape("files of a package", 500, files, EXPORT),
    Shape("instances of a schema", 2000, instances, EXPORT),
    Shape("arms of an enum", 5000, enum_arms, EXPORT),
    Shape("arms of an enum, each used once", 500, enum_uses, EXPORT),
    Shape(
        "discriminated disjunctions, each within the last",
        100,
        nested_disjunctions,
        EXPORT_LEAF,
    ),
    Shape("kinds in a union of definitions", 1000, union_of_kinds, EXPORT),
    Shape("discriminated disjunctions in one definition", 10, joined_in_definition, EXPORT),
    Shape("discriminated disjunctions in one struct", 100, joined_disjunctions, EXPORT),
    Shape("definitions that each use the last twice", 100, doubling_definitions, EXPORT_LEAF),
    Shape("fields that each have the last as their default", 100, chain_of_defaults, EXPORT),
    Shape("definitions that each embed the last", 100, chain_of_embeddings, EXPORT),
];

fn joined(count: usize, separator: &str, part: impl Fn(usize) -> String) -> String {
    (0..count).map(part).collect::<Vec<_>>().join(separator)
}

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    joined(count, "\n", line)
}

fn package(parts: &[&str]) -> Files {
    vec![("main.cue".to_owned(), format!("package p\n{}\n", parts.join("\n")))]
}

fn fields(size: usize) -> Files {
    package(&["[string]: int", &lines(size, |n| format!("f{n}: {n}"))])
}

fn computed_fields(size: usize) -> Files {
    let comprehension = format!(r#"for n in list.Range(0, {size}, 1) {{"f\(n)": n}}"#);
    package(&[r#"import "list""#, &comprehension])
}

fn conditional_fields(size: usize) -> Files {
    let field = |n| format!("f{n}: bool, if f{} {{f{n}: true}}", n + 1);
    package(&[&lines(size, field), &format!("f{size}: true")])
}

fn elements(size: usize) -> Files {
    package(&["all: [...{id: int}] & [", &lines(size, |n| format!("{{id: {n}}},")), "]"])
}

const SERVICE: &str = r#"
#Service: {
    name!: =~"^[a-z0-9]+$"
    replicas: *1 | int & >0
    protocol: *"TCP" | "UDP"
    labels: {app: name, [string]: string}
    if replicas > 1 {strategy: "rolling"}
}
services: [string]: #Service"#;

fn service(n: usize) -> String {
    format!(r#"services: s{n}: {{name: "s{n}", replicas: {}}}"#, n % 3 + 1)
}

fn files(size: usize) -> Files {
    let file = |n| (format!("s{n}.cue"), format!("package p\n{}\n", service(n)));
    [package(&[SERVICE]), each(size, file)].concat()
}

fn instances(size: usize) -> Files {
    package(&[SERVICE, &lines(size, service)])
}

fn enumeration(size: usize) -> String {
    format!("#Enum: {}", joined(size, " | ", |n| format!(r#""v{n}""#)))
}

fn enum_arms(size: usize) -> Files {
    package(&[&enumeration(size), &format!(r#"last: #Enum & #Enum & "v{}""#, size - 1)])
}

fn enum_uses(size: usize) -> Files {
    package(&[&enumeration(size), &lines(size, |n| format!(r#"f{n}: #Enum & "v{n}""#))])
}

/// Trying both arms at each level would take time that is exponential in the size.
fn nested_disjunctions(size: usize) -> Files {
    let definition =
        |n| format!(r#"#D{}: {{kind: "a", next: #D{n}}} | {{kind: "b", next: #D{n}}}"#, n + 1);
    let data = |n| format!(r#"_d{}: {{kind: "b", next: _d{n}}}"#, n + 1);
    let leaf = format!("leaf: #D{size} & _d{size}");
    package(&["#D0: int, _d0: 1", &lines(size, definition), &lines(size, data), &leaf])
}

/// So would multiplying out the arms.
fn joined_disjunctions(size: usize) -> Files {
    let choice = |n| format!(r#"all: {{k{n}: "a", v{n}: 1}} | {{k{n}: "b", v{n}: 2}}"#);
    package(&[&lines(size, choice), &lines(size, |n| format!(r#"all: k{n}: "b""#))])
}

/// Or finding all the alternatives of a definition, to see that it has one.
fn joined_in_definition(size: usize) -> Files {
    let choice = |n| format!(r#"#All: {{k{n}: "a", ...}} | {{k{n}: "b", ...}}"#);
    package(&[&lines(size, choice), "all: #All", &lines(size, |n| format!(r#"all: k{n}: "b""#))])
}

fn union_of_kinds(size: usize) -> Files {
    let kind = |n| format!(r#"#K{n}: {{kind!: "k{n}", spec?: f{n}: int}}"#);
    let union = format!("#Any: {}", joined(size, " | ", |n| format!("#K{n}")));
    package(&[&lines(size, kind), &union, r#"one: #Any & {kind: "k1"}"#])
}

/// So would evaluating more than is asked for.
fn doubling_definitions(size: usize) -> Files {
    let definition = |n| format!("#D{}: {{l: #D{n}, r: #D{n}}}", n + 1);
    let leaf = format!("leaf: #D{size}{}.value", ".l.r".repeat(size / 2));
    package(&["#D0: value: 1", &lines(size, definition), &leaf])
}

fn chain_of_defaults(size: usize) -> Files {
    package(&["f0: *1 | int", &lines(size, |n| format!("f{}: *f{n} | int", n + 1))])
}

fn chain_of_embeddings(size: usize) -> Files {
    let definition = |n| format!("#D{}: {{#D{n}, f{n}: {n}}}", n + 1);
    package(&["#D0: {}", &lines(size, definition), &format!("last: #D{size}")])
}

const VET_ALL: &[&str] = &[
    "vet main.cue d.yaml --max-diagnostics 0",
    "vet main.cue d.yaml --max-diagnostics 0 --format sarif",
];

/// Shapes whose every part is an error, and is shown.
pub(super) const FAILING_SHAPES: &[Shape] = &[
    Shape("bad documents of a stream", 2500, bad_documents, VET_ALL),
    Shape("bad fields of a document", 2500, bad_fields, VET_ALL),
];

fn with_data(schema: &str, yaml: String) -> Files {
    [package(&[schema]), vec![("d.yaml".to_owned(), yaml)]].concat()
}

fn bad_documents(size: usize) -> Files {
    with_data("port: int", lines(size, |n| format!("---\nport: p{n}")))
}

fn bad_fields(size: usize) -> Files {
    with_data("[_]: db: port!: int", lines(size, |n| format!("f{n}: {{}}")))
}
