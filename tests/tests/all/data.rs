//! Damaged data files, held to what the fuzz targets check.

use tercet_eval::Format;

const YAML: &str = "%YAML 1.2\n---\né: &a [1, 0x1f, 'it''s', {b: ~}]\nc:\n  - |+\n    日\n\n  - ? d\n    : *a\n  - <<: {e: \"f\n g\"} # h\n  - !!binary aGk=\n  - [\n1.5]\n";
const JSON: &str = "{\"é\": [1, -2.50e1, \"\\ud83d\\ude00\\n\", null], \"b\": {\"c\": true}}\n";
const TOML: &str =
    "é = 1\n'a b'.c = [0x1f, 1.5, \"\\u00e9\", {d = 07:32:00}]\n[[e.f]]\ng = '''\nh'''\n";

#[test]
fn damaged_data_is_read_or_refused() {
    let mut random = fastrand::Rng::with_seed(1);
    for (format, text) in [
        (Format::Yaml, YAML),
        (Format::Json, JSON),
        (Format::JsonLines, JSON),
        (Format::Toml, TOML),
    ] {
        let whole: Vec<char> = text.chars().collect();
        for _ in 0..1_000 {
            let mut damaged = whole.clone();
            for _ in 0..random.usize(1..4) {
                let (at, other) =
                    (random.usize(..damaged.len()), whole[random.usize(..whole.len())]);
                match random.u8(..3) {
                    0 => _ = damaged.remove(at),
                    1 => damaged.insert(at, other),
                    _ => damaged[at] = other,
                }
            }
            tercet_tests::exercise_data(&String::from_iter(damaged), format);
        }
    }
}
