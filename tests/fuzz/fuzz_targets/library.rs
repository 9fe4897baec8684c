//! The readers of CUE's library: templates, time layouts, patterns, CSV, literals and addresses.

#![no_main]

use std::sync::LazyLock;

use tercet_eval::{Limits, Value};

const CALLS: &str = r#"
import ("encoding/csv", "encoding/json", "net", "path", "regexp", "strconv")
import ("text/tabwriter", "text/template", "time")

source: string
text: string

executed: template.Execute(source, {s: text, n: 3, f: 1.5, z: null, l: [1, 'b'], m: {a: true}})
formatted: time.FormatString(source, "2024-02-29T13:04:05.25+05:30")
parsed: time.Parse(source, text)
duration: time.ParseDuration(source)
replaced: regexp.ReplaceAll(source, text, text)
rows: csv.Decode(source)
indented: json.Indent(source, text, text)
table: tabwriter.Write(source)
matches: [for system in ["unix", "windows"] {path.Match(source, text, system)}]
ways: [for system in ["unix", "windows"] {path.Rel(source, text, system)}]
literals: [strconv.Unquote(source), strconv.ParseFloat(source, 64), strconv.ParseInt(source, 0, 64)]
addresses: [net.ParseIP(source), net.SplitHostPort(source), net.IPCIDR(source), net.URL(source)]
"#;

static PROGRAM: LazyLock<Value> = LazyLock::new(|| {
    let mut limits = Limits::default();
    limits.memory = 1 << 20;
    Value::from_text(CALLS).expect("the calls are valid CUE").with_limits(limits)
});

libfuzzer_sys::fuzz_target!(|input: &str| {
    let (source, text) = input.split_once('\0').unwrap_or((input, ""));
    let given = Value::from_data(&serde_json::json!({"source": source, "text": text}));
    // Most inputs are errors. Only a panic or a hang is a find.
    let _ = PROGRAM.unify(&given.expect("strings are data")).validate();
});
