use proptest::prelude::*;
use tercet_syntax::{ColumnUnit, LineIndex};

use super::tree::MOST_LEVELS;
use super::{Data, Entry, Format, Node, json, toml, yaml};

const MEMORY: u64 = 1 << 30;

/// The documents as JSON, or the error's place and code.
fn read(format: Format, text: &str) -> String {
    match format.read(text, MEMORY) {
        Ok(documents) => documents.iter().map(json::write_compact).collect::<Vec<_>>().join(" "),
        Err(refusal) => {
            let error = refusal.diagnostic;
            let place = LineIndex::new(text).line_column(error.range.start(), ColumnUnit::Char);
            format!("{}:{} {}", place.line + 1, place.column + 1, error.code)
        }
    }
}

fn check(format: Format, cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_eq!(read(format, text), *expected, "{text}");
    }
}

#[test]
fn json_keeps_digits_and_repeated_keys() {
    check(
        Format::Json,
        &[
            ("\u{feff}[1.50, -0, 1e3]", "[1.50,0,1E+3]"),
            (r#"{"a": 1, "a": {}}"#, r#"{"a":1,"a":{}}"#),
            (r#""\ud83d\ude00\/\n""#, r#""😀/\n""#),
            ("{\n\"é\": 1,}", "2:8 data/syntax"),
            (r#""\ud800""#, "1:2 data/syntax"),
            ("[01]", "1:3 data/syntax"),
            ("1 2", "1:3 data/syntax"),
            ("", "1:1 data/syntax"),
            ("1e99999999999999999999", "1:1 limit/evaluation"),
        ],
    );
    check(
        Format::JsonLines,
        &[("1 2\r\n\r\n{\n}", "1 2 {}"), ("", ""), ("1\n]", "2:1 data/syntax")],
    );
}

#[test]
fn yaml_scalars_are_read_as_cue_reads_them() {
    check(
        Format::Yaml,
        &[
            ("[yes, True, ~, 2024-01-02, 12:30]", r#"["yes",true,null,"2024-01-02","12:30"]"#),
            ("[014, 0o14, 0x1_F, -0b11, 1_000, +1, 089]", r#"[12,12,31,-3,1000,1,"089"]"#),
            ("[.5, 1., -1e3, 1e400, 1.2.3]", r#"[0.5,1,-1E+3,"1e400","1.2.3"]"#),
            ("[!!str 1, !!int '2', !!binary aGk=, ! 3]", r#"["1",2,"aGk=",3]"#),
            ("{~: a, True: b, 014: c}", r#"{"null":"a","true":"b","0o14":"c"}"#),
            ("é: .inf", "1:4 data/syntax"),
            ("- 1__0", "1:3 data/syntax"),
            ("- !Ref a", "1:3 data/syntax"),
            ("? [a]\n: 1", "1:3 data/syntax"),
        ],
    );
}

#[test]
fn yaml_aliases_and_merges_are_worked_out() {
    check(
        Format::Yaml,
        &[
            ("- &a {x: 1, y: 1}\n- {<<: *a, x: 2}", r#"[{"x":1,"y":1},{"x":2,"y":1}]"#),
            ("<<: [{x: 1}, {y: 2, x: 2}]", r#"{"y":2,"x":1}"#),
            ("'<<': 1", r#"{"<<":1}"#),
            ("a: 1\r\na: 2\r\n---\r\n", r#"{"a":1,"a":2} null"#),
            ("<<: 1", "1:5 data/syntax"),
            ("&a [*a]", "1:5 data/syntax"),
        ],
    );
    let floors: String = (1..40).map(|n| format!("- &k{n} [*k{0}, *k{0}]\n", n - 1)).collect();
    assert!(read(Format::Yaml, &format!("- &k0 x\n{floors}")).ends_with("limit/evaluation"));
}

#[test]
fn yaml_brackets_and_quotes_need_no_indentation() {
    check(
        Format::Yaml,
        &[
            ("a:\n  b: &b [\n1, # ]\n'é]',\n]\nc: *b", r#"{"a":{"b":[1,"é]"]},"c":[1,"é]"]}"#),
            ("a:\n  b: \"x\ny\n\nz\"\n  c: 'x\ny'", r#"{"a":{"b":"x y\nz","c":"x y"}}"#),
            ("a:\n  - {\nb: 1\n}", r#"{"a":[{"b":1}]}"#),
            ("a:\n  b: [\n1,\n.inf]", "4:1 data/syntax"),
        ],
    );
}

#[test]
fn yaml_brackets_follow_the_dialect_of_cue() {
    check(
        Format::Yaml,
        &[
            ("[cat, -, -n,-]", r#"["cat","-","-n","-"]"#),
            ("[E:, a:b, k: v, 'q':1, e: ]", r#"["E:","a:b",{"k":"v"},{"q":1},{"e":null}]"#),
            ("{x:, y, z:1}", r#"{"x:":null,"y":null,"z:1":null}"#),
            ("[?a, ? b : c, !!str , &n ]", r#"[{"a":null},{"b":"c"},"",null]"#),
            ("k: {\n\tx: 1,\n\ty: two\n  words,\n}", r#"{"k":{"x":1,"y":"two words"}}"#),
            ("- [1]# c\n- 'a'# c\n- b# c", r#"[[1],"a","b# c"]"#),
            ("[- 1]", "1:2 data/syntax"),
            ("[1,,2]", "1:4 data/syntax"),
            ("['a' 'b']", "1:6 data/syntax"),
            ("k: [1,\n---\n]", "1:4 data/syntax"),
        ],
    );
}

#[test]
fn yaml_blocks_end_by_their_indentation() {
    check(
        Format::Yaml,
        &[
            (
                "a:\n- 1\n-\n- - 2\n  - b: 3\n    c:\nd:",
                r#"{"a":[1,null,[2,{"b":3,"c":null}]],"d":null}"#,
            ),
            ("? a\n: - 1\n? b\nc: x\n  - y\n\n  z", r#"{"a":[1],"b":null,"c":"x - y\nz"}"#),
            ("a:\t1\n\t\n\t# c\nb:\n-\t2", r#"{"a":1,"b":[2]}"#),
            ("a: b: c", "1:5 data/syntax"),
            ("a: - b", "1:4 data/syntax"),
            ("a:\n\tb: 1", "2:2 data/syntax"),
            ("a:\n    b: 1\n  c: 2", "3:3 data/syntax"),
            ("a: 1\nb\nc: 2", "2:1 data/syntax"),
            ("- 1\na: 2", "2:1 data/syntax"),
            ("a: @b", "1:4 data/syntax"),
        ],
    );
}

#[test]
fn yaml_strings_keep_or_fold_their_line_breaks() {
    check(
        Format::Yaml,
        &[
            ("- |\n x\n- |+\n y\n\n- |-\n z\n\n- |\n end", r#"["x\n","y\n\n","z","end"]"#),
            ("- >\n a\n b\n\n c\n  d\n e", r#"["a b\nc\n d\ne"]"#),
            ("k: |+\n  x\n  ", r#"{"k":"x\n"}"#),
            ("a: |1 # c\r\n   x\r\nb: |\r\nc: >\r\n", r#"{"a":"  x\n","b":"","c":""}"#),
            ("\"a \n  b\\\n  c\\t \n\n \\x41\\u00e9\\'\"", r#""a bc\t\nAé'""#),
            ("['it''s \\n', 'a\u{85} b', 'a \u{2028} b']", r#"["it's \\n","a b","a\u2028b"]"#),
            ("k: | x", "1:6 data/syntax"),
            ("k: |\n  x\n\ty", "3:1 data/syntax"),
            ("k: 'open\nb: 1", "1:4 data/syntax"),
            (r#""\q""#, "1:3 data/syntax"),
            (r#""\ud800""#, "1:2 data/syntax"),
            ("a: é\n# \x07", "2:3 data/syntax"),
            ("'\u{9b}'", "1:2 data/syntax"),
        ],
    );
}

#[test]
fn yaml_anchors_and_tags_go_to_the_right_node() {
    check(
        Format::Yaml,
        &[
            ("- &k id\n- *k: 1\n- {*k: 2}", r#"["id",{"id":1},{"id":2}]"#),
            ("- &m\n  &k a: 1\n- *m\n- *k", r#"[{"a":1},{"a":1},"a"]"#),
            ("- &a [&a 1]\n- *a", "[[1],1]"),
            ("- !!str\n  &s 1\n- *s\n- !Any [2]", r#"["1","1",[2]]"#),
            ("!!merge <<: {x: 1}\n!!str <<: 2", r#"{"x":1,"<<":2}"#),
            ("%TAG !y! tag:yaml.org,2002:\n--- !y!str 1", r#""1""#),
            ("!<tag:yaml.org,2002:int> '1'", "1"),
            ("a: *b", "1:4 data/syntax"),
            ("a: &x &y 1", "1:7 data/syntax"),
            ("a: !y!str 1", "1:4 data/syntax"),
        ],
    );
}

#[test]
fn yaml_markers_part_documents() {
    check(
        Format::Yaml,
        &[
            ("--- |\n x\n---x", "3:1 data/syntax"),
            ("%YAML 1.1\n---\n&a 1\n...\n--- *a\n---\n--- |\n x\n", r#"1 1 null "x\n""#),
            ("a\n---b", r#""a ---b""#),
            ("--- a: 1", "1:6 data/syntax"),
            ("%YAML 1.1\na: 1", "2:1 data/syntax"),
        ],
    );
}

#[test]
fn only_values_count_against_the_limit() {
    let (memory, commas) = (10 * 512, "1,[2.{3= - ? ".repeat(20));
    for (format, text, fits) in [
        (Format::Yaml, format!("a: |\n  {commas}\n  {commas}\nb: '{commas}' # {commas}"), true),
        (Format::Yaml, "- 1\n".repeat(10), false),
        (Format::Yaml, format!("[{}]", "a: 1,".repeat(5)), false),
        (Format::Toml, format!("a = '{commas}' # {commas}\nb = [{}]", "0.5,".repeat(6)), true),
        (Format::Toml, format!("{}a = 1", "a.".repeat(12)), false),
    ] {
        assert_eq!(format.read(&text, memory).is_ok(), fits, "{text}");
    }
}

#[test]
fn a_yaml_value_has_its_place_after_any_characters() {
    let text = "\u{feff}# é日\na: |\n  é日\n  😀\nb: é日 # é\nc: 'é'\nd: [here]";
    let Data::Map(entries) = yaml::read(text, MEMORY).unwrap().remove(0).data else {
        panic!("no map")
    };
    assert_eq!((&text[entries[3].key_range], &text[entries[3].value.range]), ("d", "[here]"));
}

#[test]
fn toml_keeps_the_order_of_its_keys() {
    check(
        Format::Toml,
        &[
            (
                "z = 0x10\na = 1_0.50\n[m.y]\n[m.x]\n[[l]]\n[m]",
                r#"{"z":16,"a":10.50,"m":{"y":{},"x":{}},"l":[{}]}"#,
            ),
            ("\u{feff}d = 1979-05-27T07:32:00Z\r\n", r#"{"d":"1979-05-27T07:32:00Z"}"#),
            ("z = [-0.0, -0e2, +0.0, -0]", r#"{"z":[-0.0,-0E+2,0.0,0]}"#),
            ("a = 1\na = 2", "2:1 data/syntax"),
            ("a = nan", "1:5 data/syntax"),
        ],
    );
}

#[test]
fn the_usual_causes_of_a_syntax_error_are_named() {
    for (format, text, cause) in [
        (Format::Yaml, "```yaml\na: 1\n```", "Markdown fence"),
        (Format::Toml, "```toml\na = 1\n```", "Markdown fence"),
        (Format::Yaml, "a:\u{a0}1\nb: 2", "no-break space"),
        (Format::Yaml, "a: 1\nb:\u{a0}2", "no-break space"),
        (Format::Toml, "a =\u{a0}1", "no-break space"),
        (Format::Json, "{\"a\":\u{a0}1}", "no-break space"),
        (Format::Yaml, "a: 1\n  b: 2", "indented too far"),
        (Format::Json, "// settings\n{}", "no comments"),
        (Format::JsonLines, "[-Infinity]", "no infinity"),
        (Format::Json, "{\"a\": 1,\n}", "no comma after the last"),
        (Format::Json, "{}\n{}\n", "jsonl:"),
    ] {
        let whole = format.read(text, MEMORY).unwrap_err().diagnostic;
        assert!(whole.message.contains(cause), "{text}: {}", whole.message);
        assert_eq!(format.read_each(text, MEMORY, drop).unwrap_err().diagnostic, whole);
    }
}

#[test]
fn deep_data_is_read_or_refused_and_never_overflows() {
    let nested =
        |open: &str, close: &str, levels| open.repeat(levels) + "1" + &close.repeat(levels);
    for (format, open, close) in [
        (Format::Json, "[", "]"),
        (Format::Json, "{\"a\":", "}"),
        (Format::Yaml, "- ", ""),
        (Format::Yaml, "[", "]"),
        (Format::Yaml, "{a: ", "}"),
    ] {
        let written = read(format, &nested(open, close, MOST_LEVELS));
        assert_eq!(written.matches(['[', '{']).count(), MOST_LEVELS, "{open}");
        for levels in [MOST_LEVELS + 1, 200_000] {
            assert!(
                read(format, &nested(open, close, levels)).ends_with("limit/evaluation"),
                "{open}"
            );
        }
    }
    let deep = format!("a = {}", nested("[", "]", 200_000));
    assert!(read(Format::Toml, &deep).ends_with("limit/evaluation"));
}

fn any_string() -> impl Strategy<Value = String> {
    let words = [
        "true", "No", "~", "<<", "0x", "1", "0", ".", "e", "_", "-", "---", ":", " ", "\n", "\r",
        "\t", "#", "'", "\"", "\\", "?", "[", "|", "a", "é", "\u{85}", "\u{a0}", "\u{2028}",
        "\u{feff}", "\0", "\x7f", "😀",
    ];
    let joined = prop::collection::vec(prop::sample::select(words.to_vec()), 0..6)
        .prop_map(|it| it.concat());
    prop_oneof![8 => joined, 1 => any::<String>(), 1 => "[a \n]{120,140}"]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3_000,
        rng_seed: prop::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_yaml_is_read_or_refused_at_a_place(parts in prop::collection::vec(any_string(), 0..4)) {
        let text = parts.join("&a !b *a {,}]>%\n");
        for text in parts.iter().chain([&text]) {
            if let Err(refusal) = yaml::read(text, MEMORY) {
                prop_assert!(text.get(std::ops::Range::<usize>::from(refusal.diagnostic.range)).is_some());
            }
        }
    }

    #[test]
    fn a_string_stays_a_string(text in any_string()) {
        let string = Node::from(Data::String(text.as_str().into()));
        let map = |value| Node::from(Data::Map([Entry::new(text.as_str().into(), Default::default(), value)].into()));
        let list = Node::from(Data::List([string.clone(), map(string.clone()), string.clone()].into()));
        for node in [string.clone(), map(string.clone()), map(map(list))] {
            let expected = json::write_compact(&node);
            prop_assert_eq!(&read(Format::Json, &expected), &expected);
            let mut bytes = Vec::new();
            yaml::write(&node, &mut bytes)?;
            prop_assert_eq!(&read(Format::Yaml, &String::from_utf8(bytes)?), &expected);
            if matches!(node.data, Data::Map(_)) {
                prop_assert_eq!(&read(Format::Toml, &toml::write(&node).unwrap()), &expected);
            }
        }
    }
}
