//! CUE's standard library. The expected values are those that `cue` v0.17.1 exports.

use tercet_eval::{Error, Value, codes};
use tercet_syntax::Code;

const PACKAGES: &[&str] = &[
    "crypto/ed25519",
    "crypto/hmac",
    "crypto/md5",
    "crypto/sha1",
    "crypto/sha256",
    "crypto/sha512",
    "encoding/base64",
    "encoding/csv",
    "encoding/hex",
    "html",
    "math",
    "math/bits",
    "net",
    "path",
    "regexp",
    "strconv",
    "strings",
    "text/tabwriter",
    "text/template",
    "time",
    "uuid",
];

/// The JSON of an expression on one line, with the packages that it names imported.
fn export(expression: &str) -> Result<String, Error> {
    let is_used = |path: &&&str| {
        path.rsplit('/').next().is_some_and(|name| expression.contains(&format!("{name}.")))
    };
    let imports: Vec<_> =
        PACKAGES.iter().filter(is_used).map(|path| format!("import {path:?}")).collect();
    let file = Value::from_text(&format!("{}\nx: {expression}", imports.join("\n")))?;
    Ok(file.lookup("x")?.to_json()?.lines().map(str::trim_start).collect())
}

fn assert_exports(cases: &[(&str, &str)]) {
    for (expression, expected) in cases {
        let json = export(expression).unwrap_or_else(|error| panic!("{expression}: {error}"));
        assert_eq!(json, *expected, "{expression}");
    }
}

/// Each case has a part of the message.
fn assert_fails(code: Code, cases: &[(&str, &str)]) {
    for (expression, words) in cases {
        let error = export(expression).expect_err(expression);
        let diagnostic = &error.failures()[0].report.diagnostics[0];
        assert_eq!(diagnostic.code, code, "{expression}: {error}");
        assert!(diagnostic.message.contains(words), "{expression}: {error}");
    }
}

fn execution(template: &str) -> String {
    const DATA: &str = r#"{n: 7, f: 1.5, s: "é<", z: null, list: [1, "b"], map: {y: 2, x: 1}}"#;
    format!("template.Execute({}, {DATA})", serde_json::Value::from(template))
}

#[test]
fn numbers_print_as_in_cue() {
    assert_exports(&[
        ("0/1", "0"),
        ("0.00/1", "0.0"),
        ("4/2", "2.0"),
        ("100/1", "1.0E+2"),
        ("1e40/1", "1E+40"),
        ("2/3", "0.6666666666666666666666666666666667"),
        ("1/1000", "0.001"),
        ("0 * -1", "-0"),
        ("0.0 * -1", "-0.0"),
        ("-(0 * -1)", "0"),
        ("0*-1 - 0", "-0"),
        ("0*-1 + 0", "0"),
        ("0 * -1 == 0", "true"),
        ("0e-8", "0.00000000"),
        ("1e-7", "1E-7"),
        ("1.50 * 2", "3.00"),
        ("1e-40 + 1", "1.000000000000000000000000000000000"),
        ("9223372036854775807 + 1", "9223372036854775808"),
        ("0.99999999999999999999999999999999999 * 1", "1.000000000000000000000000000000000"),
        ("1e3 > 999.9", "true"),
    ]);
}

#[test]
fn strings() {
    assert_exports(&[
        (r#"strings.Split("a,b,", ",")"#, r#"["a","b",""]"#),
        (r#"strings.Split("", ",")"#, r#"[""]"#),
        (r#"strings.Split("", "")"#, "[]"),
        (r#"strings.SplitN("héj", "", 2)"#, r#"["h","éj"]"#),
        (r#"strings.SplitN("a,b", ",", 0)"#, "[]"),
        (r#"strings.SplitAfter("a,b,", ",")"#, r#"["a,","b,",""]"#),
        (r#"strings.SplitAfterN("a,b,c", ",", 2)"#, r#"["a,","b,c"]"#),
        (r#"strings.Join(["a", *"b" | "c"], "-")"#, r#""a-b""#),
        (r#"strings.Replace("ab", "", "-", 2)"#, r#""-a-b""#),
        (r#"strings.Count("hé", "")"#, "3"),
        (r#"strings.LastIndexAny("éa/b", "/a")"#, "3"),
        (r#"strings.Trim("-+a-b+", "+-")"#, r#""a-b""#),
        (r#"strings.ToUpper("straße ᾳ")"#, r#""STRAßE ᾼ""#),
        (r#"strings.ToTitle("ǆa o'neil b-c")"#, r#""ǅa O'neil B-c""#),
        (r#"strings.ToCamel("Foo BAR")"#, r#""foo bAR""#),
        (r#"strings.Runes("aé")"#, "[97,233]"),
        (r#"strings.ByteAt("é", 1)"#, "169"),
        ("strings.ByteSlice('abc', 1, 2)", r#""Yg==""#),
        (r#"strings.SliceRunes("héllo", 1, 3)"#, r#""él""#),
        (r#"strings.Repeat("ab", 2)"#, r#""abab""#),
    ]);
}

#[test]
fn regular_expressions_are_those_of_re2() {
    assert_exports(&[
        (r##""a.b" =~ #"^\Qa.b\E$"#"##, "true"),
        (r##""axb" =~ #"^\Qa.b"#"##, "false"),
        (r##""A" =~ #"\101"#"##, "true"),
        (r##""é" =~ #"\w"#"##, "false"),
        (r##""٣" =~ #"\d"#"##, "false"),
        (r##""éa" =~ #"é\ba"#"##, "true"),
        (r##""éé" =~ #"é\Bé"#"##, "true"),
        (r#""a{,2}" =~ "^a{,2}$""#, "true"),
        (r#""{01}" =~ "^{01}$""#, "true"),
        (r#""&" =~ "[a&&b]""#, "true"),
        (r#""[" =~ "[[a]""#, "true"),
        (r#""]" =~ "[]a]""#, "true"),
        (r##""-" =~ #"[\d-z]"#"##, "true"),
        (r#""1" =~ "[[:^alpha:]]""#, "true"),
        (r##""α" =~ #"\p{Greek}"#"##, "true"),
        (r##""A" =~ #"\P{^Lu}"#"##, "true"),
        (r#""A" =~ "(?ii)a""#, "true"),
        (r#""A" =~ "(?i-i)a""#, "false"),
        (r##""<" =~ #"\<"#"##, "true"),
        (r##""a" =~ #"[\x00-\x{d900}]"#"##, "true"),
        (r#""a\n" =~ "a$""#, "false"),
    ]);
}

#[test]
fn regexp() {
    assert_exports(&[
        (r#"regexp.Find("b+", "abbc")"#, r#""bb""#),
        (r#"regexp.FindAll("a*", "baac", -1)"#, r#"["","aa",""]"#),
        (r#"regexp.FindSubmatch("(a)|(b)", "b")"#, r#"["b","","b"]"#),
        (r#"regexp.FindAllSubmatch("(.)=", "a=b=c=", 2)"#, r#"[["a=","a"],["b=","b"]]"#),
        (r#"regexp.FindNamedSubmatch("(?P<z>a)(?P<1>b)", "ab")"#, r#"{"1": "b","z": "a"}"#),
        (r#"regexp.FindNamedSubmatch("a", "a")"#, "{}"),
        (r#"regexp.FindAllNamedSubmatch("(?<n>.)", "ab", -1)"#, r#"[{"n": "a"},{"n": "b"}]"#),
        (r#"regexp.ReplaceAll("(a)", "ab", "${1}x$1x$$$")"#, r#""ax$$b""#),
        (r#"regexp.ReplaceAll("(?P<n>a)|(?P<n>b)", "ab", "<$n>")"#, r#""<a><b>""#),
        (r#"regexp.ReplaceAllLiteral("(a)", "ab", "$1")"#, r#""$1b""#),
        (r#"regexp.QuoteMeta("a-b.c#")"#, r#""a-b\\.c#""#),
    ]);
}

#[test]
fn strconv() {
    assert_exports(&[
        (r#"strconv.Atoi("-007")"#, "-7"),
        (r#"strconv.ParseInt("0x_ff", 0, 0)"#, "255"),
        (r#"strconv.ParseInt("017", 0, 0)"#, "15"),
        (r#"strconv.ParseInt("-128", 10, 8)"#, "-128"),
        (r#"strconv.ParseUint("Zz", 62, 0)"#, "3817"),
        ("strconv.FormatInt(-255, 16)", r#""-ff""#),
        (r#"strconv.ParseBool("F")"#, "false"),
        ("strconv.FormatBool(true)", r#""true""#),
        (r#"strconv.ParseFloat("100", 64)"#, "1E+2"),
        (r#"strconv.ParseFloat("0.1", 32)"#, "0.10000000149011612"),
        (r#"strconv.ParseFloat("0x1.8p3", 64)"#, "12"),
        (r#"strconv.ParseFloat("1_0.5", 64)"#, "10.5"),
        (r#"strconv.ParseNumber("2Ki")"#, "2048"),
        (r#"strconv.ParseNumber("-1.50")"#, "-1.50"),
        (r#"strconv.FormatFloat(2.5, "f", 0, 64)"#, r#""2""#),
        (r#"strconv.FormatFloat(1234.5, "E", 2, 64)"#, r#""1.23E+03""#),
        (r#"strconv.FormatFloat(1e6, "g", -1, 64)"#, r#""1e+06""#),
        ("strconv.FormatFloat(0.1, 102, -1, 32)", r#""0.1""#),
        (r#"strconv.FormatFloat(1.999, "x", 1, 64)"#, r#""0x1.0p+01""#),
        (r#"strconv.FormatFloat(1, "b", -1, 64)"#, r#""4503599627370496p-52""#),
        (r#"strconv.Quote("é\t\u00a0")"#, r#""\"é\\t\\u00a0\"""#),
        (r#"strconv.QuoteToASCII("é😀")"#, r#""\"\\u00e9\\U0001f600\"""#),
        ("strconv.QuoteRune(39)", r#""'\\''""#),
        ("strconv.IsGraphic(160)", "true"),
        ("strconv.IsPrint(160)", "false"),
        (r#"strconv.Unquote("'a\\x41'")"#, r#""aA""#),
    ]);
}

#[test]
fn math() {
    assert_exports(&[
        ("math.Round(-2.5)", "-3"),
        ("math.RoundToEven(2.5)", "2"),
        ("math.Floor(-0.1)", "-1"),
        ("math.Ceil(1e3)", "1000"),
        ("math.Trunc(-1.9)", "-1"),
        ("math.Abs(-2.00) & int", "2"),
        ("math.Sqrt(4) & float", "2"),
        ("math.Sqrt(2)", "1.4142135623730951"),
        ("math.Pow(1.50, 2)", "2.2500"),
        ("math.Pow(2, -2)", "0.2500000000000000000000000000000000"),
        ("math.Pow(2, 0.5)", "1.414213562373095048801688724209698"),
        ("math.Pow(100, 0.5)", "10"),
        ("math.Pow(-3, 3)", "-27"),
        ("math.Pow10(-2)", "0.01"),
        ("math.Exp(1)", "2.718281828459045235360287471352662"),
        ("math.Exp(-100.5)", "2.256340135917036313202818282415344E-44"),
        (
            "math.Log(1.0000000000000000000000000000000000000001)",
            "1.000000000000000000000000000000000E-40",
        ),
        ("math.Log(0.99999999999999999999)", "-1.000000000000000000005000000000000E-20"),
        ("math.Log(2500)", "7.824046010856292117237501575821104"),
        ("math.Log2(1024)", "10"),
        ("math.Log10(0.001)", "-3"),
        ("math.Cbrt(-2)", "-1.259921049894873164767210607278228"),
        ("math.Cbrt(27)", "3"),
        ("math.Mod(-4, 2)", "-0"),
        ("math.Copysign(3, -1)", "-3"),
        ("math.Dim(1, 2)", "0"),
        ("math.Hypot(3, 4)", "5"),
        ("math.Acos(0.5)", "1.0471975511965976"),
        ("math.Abs(math.Erf(math.Erfinv(0.9)) - 0.9) < 1e-15", "true"),
        ("math.Jacobi(1001, 9907)", "-1"),
        ("math.MultipleOf(7.5, 2.5)", "true"),
        ("bits.Lsh(3, 70)", "3541774862152233910272"),
        ("bits.Rsh(-5, 1)", "-3"),
        ("bits.Clear(-1, 5)", "-6"),
        ("bits.Set(0, 4, 1)", "16"),
        ("bits.At(-2, 99)", "1"),
        ("bits.OnesCount(-7)", "3"),
        ("bits.Len(256)", "9"),
    ]);
}

#[test]
fn paths() {
    assert_exports(&[
        (r#"path.Clean("a//./b/../../..")"#, r#""..""#),
        (r#"path.Clean("/../a/")"#, r#""/a""#),
        (r#"path.Base("/a/b/")"#, r#""b""#),
        (r#"path.Dir("a")"#, r#"".""#),
        (r#"path.Ext("a.b/c")"#, r#""""#),
        (r#"path.Split("a/b.c")"#, r#"["a/","b.c"]"#),
        (r#"path.Join(["", "a", "../b"])"#, r#""b""#),
        (r#"path.Rel("/a/b", "/a/c/d")"#, r#""../c/d""#),
        (r#"path.Resolve("a", "/b")"#, r#""/b""#),
        (r#"path.SplitList("a::b", "linux")"#, r#"["a","","b"]"#),
        (r##"path.IsAbs("#a", path.Plan9)"##, "true"),
        (r#"path.IsAbs("/a", path.Windows)"#, "false"),
        (r#"path.IsAbs("nul", path.Windows)"#, "true"),
        (r#"path.Clean("c:/a/../b", path.Windows)"#, r#""c:\\b""#),
        (r#"path.Join(["C:", "a"], path.Windows)"#, r#""C:a""#),
        (r#"path.Join(["/", "host", "a"], path.Windows)"#, r#""\\host\\a""#),
        (r#"path.Rel("C:/a", "c:/A/b", path.Windows)"#, r#""b""#),
        (r#"path.VolumeName("//host/share/a")"#, r#""//host/share""#),
        (r#"path.SplitList("\"a;b\";c", path.Windows)"#, r#"["a;b","c"]"#),
        (r#"path.Match("*.[a-c]?", "x.bé")"#, "true"),
        (r#"path.Match("*b", "a/b")"#, "false"),
        (r#"path.Match("\\*", "*")"#, "true"),
    ]);
}

#[test]
fn net() {
    assert_exports(&[
        (r#"net.IPv4("::ffff:1.2.3.4")"#, "false"),
        (r#"net.LoopbackIP("::ffff:127.0.0.1")"#, "true"),
        ("net.GlobalUnicastIP([10, 0, 0, 1])", "true"),
        (r#"net.LinkLocalMulticastIP("ff02::1")"#, "true"),
        (r#"net.IPString("1:0:0:2:0:0:0:3%e")"#, r#""1:0:0:2::3%e""#),
        (r#"net.ParseIP("1.2.3.4")"#, "[1,2,3,4]"),
        (r#"net.CompareIP("9.0.0.0", "::1")"#, "-1"),
        (r#"net.InCIDR("10.1.0.0", "10.0.0.9/15")"#, "true"),
        (r#"net.AddIP("10.0.0.255/8", 1)"#, r#""10.0.1.0/8""#),
        (r#"net.AddIPCIDR("fd00::/64", 2)"#, r#""fd00:0:0:2::/64""#),
        (r#"net.ParseCIDR("10.1.2.3/12").broadcast_addr"#, r#""10.15.255.255""#),
        (r#"net.ParseCIDR("::1/0").prefix_mask"#, r#""::""#),
        (r#"net.SplitHostPort("[::1]:")"#, r#"["::1",""]"#),
        (r#"net.JoinHostPort("::1", 80)"#, r#""[::1]:80""#),
        (r#"net.FQDN("Example.org.")"#, "true"),
        (r#"net.FQDN("a_b.org")"#, "false"),
        (r#"net.FQDN("xn--bcher-kva.org")"#, "true"),
        (r#"net.URL("a b/c?%zz")"#, "true"),
        (r#"net.AbsURL("mailto:a@b")"#, "true"),
        (r#"net.PathEscape("a b/c&é")"#, r#""a%20b%2Fc&%C3%A9""#),
        (r#"net.QueryEscape("a b/c&")"#, r#""a+b%2Fc%26""#),
        (r#"net.QueryUnescape("a+%2B%ff%ff")"#, r#""a +�""#),
    ]);
}

#[test]
fn time() {
    assert_exports(&[
        (
            r#"time.Parse(time.RFC1123Z, "mon, 29 FEB 2016 23:00:00 -0130")"#,
            r#""2016-03-01T00:30:00Z""#,
        ),
        (r#"time.Parse(time.Kitchen, "12:05AM")"#, r#""0000-01-01T00:05:00Z""#),
        (r#"time.Parse("06 002", "68 060")"#, r#""2068-02-29T00:00:00Z""#),
        (
            r#"time.Parse(time.ANSIC, "Tue Mar  3 01:02:03.25 1970")"#,
            r#""1970-03-03T01:02:03.25Z""#,
        ),
        (r#"time.Parse("15 MST", "7 CEST")"#, r#""0000-01-01T07:00:00Z""#),
        (
            r#"time.FormatString("Monday _2 Janet 3pm", "2024-02-09T00:00:00Z")"#,
            r#""Friday  9 Janet 12am""#,
        ),
        (
            r#"time.FormatString("05.00 05,999 MST", "2024-02-09T00:00:07.5+05:30")"#,
            r#""07.50 07,5 +0530""#,
        ),
        (r#"time.FormatString("_2006 __2 Z07", "2024-02-09T00:00:00Z")"#, r#""_2024  40 Z""#),
        ("time.Unix(0, -1)", r#""1969-12-31T23:59:59.999999999Z""#),
        ("time.Unix(400000000000, 0)", r#""14645-06-30T15:06:40Z""#),
        (r#"time.ToUnix("1970-01-01T00:00:00+01:00")"#, "-3600"),
        (r#"time.Split("2024-02-09T23:00:00-08:00").hour"#, "23"),
        (r#"time.ParseDuration("-1h.5m")"#, "-3630000000000"),
        (r#"time.ParseDuration("0")"#, "0"),
        ("time.FormatDuration(1500)", r#""1.5µs""#),
        ("time.FormatDuration(time.Hour + time.Millisecond)", r#""1h0m0.001s""#),
    ]);
}

#[test]
fn encodings() {
    assert_exports(&[
        (r#"base64.Encode(null, "é")"#, r#""w6k=""#),
        (r#""\(base64.Decode(null, "YW\nJ="))""#, r#""ab""#),
        ("base64.EncodedLen(null, 4)", "8"),
        (r"hex.Encode('\x00\xff')", r#""00ff""#),
        (r#""\(hex.Decode("4a4B"))""#, r#""JK""#),
        (
            r#"hex.Dump("abcdefghi\n")"#,
            r#""00000000  61 62 63 64 65 66 67 68  69 0a                    |abcdefghi.|\n""#,
        ),
        (r#"csv.Decode("a,\"b\"\"\r\nc\"\n\n,\n")"#, r#"[["a","b\"\nc"],["",""]]"#),
        (
            r#"csv.Encode([[" a", "b,c"], [1.0, [null, 2]]])"#,
            r#""\" a\",\"b,c\"\n1.0,\"[null,2]\"\n""#,
        ),
        (r#"html.Escape("<'&'>")"#, r#""&lt;&#39;&amp;&#39;&gt;""#),
        (r#"html.Unescape("&notit; &eacute &#x41;&#150;&#0; &x;")"#, r#""¬it; é A–� &x;""#),
        (r#"tabwriter.Write(["a\tb\tc", "ééé\td", "", "e\tf"])"#, r#""a   b c\nééé d\n\ne f\n""#),
    ]);
}

#[test]
fn hashes_and_uuids() {
    assert_exports(&[
        (r#"hex.Encode(md5.Sum("a"))"#, r#""0cc175b9c0f1b6a831c399e269772661""#),
        ("hex.Encode(sha1.Sum('a'))", r#""86f7e437faa5a7fce15d1ddcb9eaeaea377667b8""#),
        (
            r#"hex.Encode(sha256.Sum256("a"))"#,
            r#""ca978112ca1bbdcafac231b39a23dc4da786eff8147c4e72b9807785afee48bb""#,
        ),
        (
            r#"hex.Encode(sha256.Sum224("a"))"#,
            r#""abd37534c7d9a2efb9465de931cd7055ffdb8879563ae98078d6d6d5""#,
        ),
        (
            r#"hex.Encode(sha512.Sum512_224("a"))"#,
            r#""d5cdb9ccc769a5121d4175f2bfdd13d6310e0d3d361ea75d82108327""#,
        ),
        (r#"len(sha512.Sum384("a")) == sha512.Size384"#, "true"),
        (
            r#"hex.Encode(hmac.Sign(hmac.SHA1, "key", "a"))"#,
            r#""0db21f05052f323e714ef9bf1f7b000ffe97e8a0""#,
        ),
        (r#"uuid.SHA1(uuid.ns.DNS, "a")"#, r#""4f3f2898-69e3-5a0d-820a-c4e87987dbce""#),
        (r#"uuid.MD5(uuid.ns.URL, "a")"#, r#""33838e93-63bc-3732-bf9e-b68d970b79c2""#),
        (
            r#"uuid.URN("6BA7B8109DAD11D180B400C04FD430C8")"#,
            r#""urn:uuid:6ba7b810-9dad-11d1-80b4-00c04fd430c8""#,
        ),
        ("uuid.FromInt(255)", r#""00000000-0000-0000-0000-0000000000ff""#),
        ("uuid.Version(uuid.ns.OID)", "1"),
        ("uuid.Variant(uuid.ns.Nil) == uuid.variants.Reserved", "true"),
    ]);
}

#[test]
fn predicates_are_validators() {
    assert_exports(&[
        (r#""ab" & strings.MaxRunes(2)"#, r#""ab""#),
        (r#""1s" & time.Duration"#, r#""1s""#),
        (r#""1s" & time.Duration()"#, r#""1s""#),
        (r#""12:00" & time.Format(time.Kitchen24)"#, r#""12:00""#),
        ("uuid.ns.DNS & uuid.Valid", r#""6ba7b810-9dad-11d1-80b4-00c04fd430c8""#),
        ("null & (net.IP | null)", "null"),
        (r#""x" & (net.IPv4 | net.FQDN)"#, r#""x""#),
        ("6 & math.MultipleOf(3)", "6"),
    ]);
}

#[test]
fn templates() {
    let cases = [
        ("a {{- /* c */ -}} b {{-3}}", "ab -3"),
        ("{{.list}} {{.map}} {{.z}} {{.no.such}}", "[1 b] map[x:1 y:2] <no value> <no value>"),
        ("{{range $k, $v := .map}}{{$k}}={{$v}};{{end}}", "x=1;y=2;"),
        ("{{range .n}}{{if eq . 1 2}}{{continue}}{{end}}{{.}}{{end}}", "03456"),
        ("{{range .list}}{{.}}{{break}}{{end}}", "1"),
        ("{{range .no}}a{{else}}b{{end}}", "b"),
        ("{{with .z}}a{{else with .map}}{{.x}}{{$.n}}{{end}}", "17"),
        ("{{$x := 1}}{{if .s}}{{$x = 2}}{{$x := 3}}{{end}}{{$x}}", "2"),
        (r#"{{define "t"}}<{{.}}>{{end}}{{template "t" .f}}"#, "<1.5>"),
        (r#"{{block "b" .list}}{{index . 1 0}}{{end}}"#, "98"),
        (r#"{{or .z 0 "a" (len 1)}} {{and 1 .no}}"#, "a <no value>"),
        ("{{slice .list 1 | len}} {{lt .f 2.0}} {{'a'}}", "1 true 97"),
        ("{{html .s}} {{js .s}} {{urlquery .s}}", r"é&lt; é\u003C %C3%A9%3C"),
        (r#"{{print 1 2 "a" 3 nil}}"#, "1 2a3 <nil>"),
        (r#"{{printf "%03d|%-4s|%6.2f|%#x" .n .s .f 255}}"#, "007|é<  |  1.50|0xff"),
        (r#"{{printf "%q %+q %x %c %U" .s .s .s 233 233}}"#, r#""é<" "\u00e9<" c3a93c é U+00E9"#),
        (r#"{{printf "%[2]*[1]d %T" .n 4}}"#, "   7 int"),
        (r#"{{printf "%#v %v" .list 1e6}}"#, r#"[]interface {}{1, "b"} 1e+06"#),
        (r#"{{printf "%d %d" "a"}} {{printf "" 1}}"#, "%!d(string=a) %!d(MISSING) %!(EXTRA int=1)"),
    ];
    for (template, expected) in cases {
        assert_exports(&[(&execution(template), &serde_json::Value::from(expected).to_string())]);
    }
}

#[test]
fn mistakes_in_templates() {
    let cases = [
        ("{{if 1}}", "an `end` is missing"),
        ("{{if 0}}{{upper .s}}{{end}}", "no function `upper`"),
        ("{{if 1}}{{$x := 1}}{{end}}{{$x}}", "`$x` is not declared"),
        ("{{break}}", "in no `range`"),
        ("{{.z.a}}", "null has no field `a`"),
        ("{{eq .n .f}}", "`eq` cannot compare an int with a float"),
        ("{{index .list 2}}", "out of range"),
        (r#"{{template "t"}}"#, "there is no template"),
        ("\n\n{{.n 1}}", "in line 3, only a function takes arguments"),
    ];
    for (template, words) in cases {
        assert_fails(codes::OPERAND, &[(&execution(template), words)]);
    }
}

/// The first test vector of RFC 8032.
#[test]
fn signatures() {
    let key = "d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a";
    let signature = "e5564300c360ac729086e2cc806e828a84877f1eb8e5d974d873e06522490155\
                     5fb8821590a33bacc61e39701cf9b46bd25bf5f0595bbe24655141438e7a100b";
    let check = |message: &str| {
        format!("ed25519.Valid(hex.Decode({key:?}), {message:?}, hex.Decode({signature:?}))")
    };
    assert_exports(&[(&check(""), "true"), (&check("a"), "false")]);
}

#[test]
fn patterns_that_re2_refuses() {
    assert_fails(
        codes::OPERAND,
        &[
            (r#"regexp.Valid("a**")"#, "follows another repetition"),
            (r#"regexp.Valid("(?x)a")"#, "takes the flags"),
            (r#"regexp.Valid("(?=a)")"#, "no lookahead"),
            (r##"regexp.Valid(#"(a)\1"#)"##, "no backreferences"),
            (r##"regexp.Valid(#"\u0041"#)"##, "no escape"),
            (r##"regexp.Valid(#"\p{Emoji}"#)"##, "no category or script"),
            (r#"regexp.Valid("[[:x:]]")"#, "no class"),
            (r#"regexp.Valid("[b-a]")"#, "backwards"),
            (r#"regexp.Valid("(a{40}){40}")"#, "more than 1000 times"),
            (r#"regexp.Valid("(a")"#, "not closed"),
        ],
    );
}

#[test]
fn an_error_names_the_argument() {
    assert_fails(
        codes::OPERAND,
        &[
            (
                r#"strings.SliceRunes("é", 0, 2)"#,
                "argument 3 of `strings.SliceRunes`, 2, is more than",
            ),
            (
                r#"strings.Repeat("a", -1)"#,
                "argument 2 of `strings.Repeat`, -1, cannot be negative",
            ),
            (r#"strings.Repeat("a", 1000001)"#, "is more than 1000000"),
            (r#"strings.Join(["a", int], "")"#, "has int at 1"),
            (r#"regexp.Find("a", "b")"#, "has no match"),
            (r#"strconv.ParseInt("128", 10, 8)"#, "does not fit in 8 bits"),
            (r#"strconv.ParseInt("1_0", 10, 0)"#, "no integer in base 10"),
            ("strconv.FormatInt(1, 63)", "no base"),
            (r#"strconv.ParseFloat("1e39", 32)"#, "no finite float"),
            (r#"strconv.Unquote("\"a\" ")"#, "no quoted string"),
            ("math.Sqrt(-1)", "`math.Sqrt(-1)` is no finite number"),
            ("math.Pow(0, 0)", "no finite number"),
            ("math.Jacobi(1, 2)", "must be odd"),
            (r#"path.Base("a", "dos")"#, "no operating system"),
            (r#"path.Rel("/a", "b")"#, "cannot be made relative"),
            (r#"path.Match("**", "a")"#, "not supported"),
            (r#"net.IP("01.2.3.4")"#, "no IP address"),
            (r#"net.AddIP("255.255.255.255", 1)"#, "outside the range"),
            (r#"net.URL("http://a b")"#, "the host"),
            (r#"net.AbsURL("/a")"#, "no scheme"),
            (r#"time.Time("2023-02-29T00:00:00Z")"#, "no such day"),
            (r#"time.Parse("15:04", "24:00")"#, "expected an hour at byte 1"),
            (r#"time.ParseDuration("1d")"#, "units"),
            (r#"time.ParseDuration("2562048h")"#, "292 years"),
            (r#"base64.Decode(null, "YQ")"#, "not padded base64"),
            (r#"hex.Decode("abc")"#, "pairs of hex digits"),
            (r#"csv.Decode("a\"b")"#, "a quote is out of place"),
            (r#"csv.Decode("a,b\nc")"#, "record 2 has 1 fields"),
            (r#"hmac.Sign("SHA3", "", "")"#, "names no hash function"),
            (r#"ed25519.Valid("", "", "")"#, "not 32 bytes"),
        ],
    );
}

#[test]
fn a_validator_says_why() {
    assert_fails(
        codes::CONSTRAINT,
        &[
            (r#""abc" & strings.MaxRunes(2)"#, "strings.MaxRunes(2)"),
            (r#""2020-01-01" & time.Time"#, "expected 'T' at byte 11"),
            (r#""a" & uuid.Valid"#, "is no UUID"),
        ],
    );
}

#[test]
fn an_argument_that_is_not_concrete_is_incomplete() {
    assert_fails(
        codes::INCOMPLETE,
        &[
            ("strings.ToUpper(string)", "not concrete"),
            (r#"strings.Join([string], "")"#, "not concrete"),
            (r#"template.Execute("", {a: int})"#, "not concrete"),
        ],
    );
}

#[test]
fn nothing_grows_or_runs_without_limit() {
    assert_fails(
        codes::LIMIT,
        &[
            ("bits.Lsh(1, 1000000000000)", "digits"),
            ("bits.Set(0, 1000000000000, 1)", "digits"),
            ("math.Pow(2, 1e12)", "digits"),
            ("math.Exp(1e9)", "digits"),
            ("math.Pow10(1000000000000)", "digits"),
            ("math.Jn(1000000000000, 1)", "order"),
            (r#"strconv.FormatFloat(1, "f", 1000000000000, 64)"#, "bytes"),
            (r#"strings.Repeat("a", 1000000000000)"#, "bytes"),
            (r#"tabwriter.Write("a"*100000 + "\t\n"*100000)"#, "bytes"),
            (r#"template.Execute("{{range 1000000000000}}{{end}}", 0)"#, "steps"),
            (r#"template.Execute("{{block `a` 0}}{{template `a`}}{{end}}", 0)"#, "deep"),
            (r#"template.Execute("{{" + "("*10000, 0)"#, "nest"),
        ],
    );
}
