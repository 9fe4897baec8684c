use super::Routes;

/// As `URL REPOSITORY:TAG_PREFIX`. Nothing is connected to.
fn located(setting: &str, path: &str) -> String {
    let routes = Routes::parse(setting).unwrap_or_else(|error| panic!("{setting}: {error}"));
    routes
        .locate(path)
        .map_or("none".into(), |it| format!("{} {}:{}", it.host.url, it.repository, it.tag_prefix))
}

#[test]
fn the_longest_whole_prefix_picks_the_registry() {
    let list = "a.test=one.test/m,a.test/b=two.test+insecure,a.test/b/c=none";
    for (setting, path, expected) in [
        ("", "a.test/b", "https://registry.cue.works/ a.test/b:"),
        (list, "z.test", "https://registry.cue.works/ z.test:"),
        (list, "a.test/bb", "https://one.test/ m/a.test/bb:"),
        (list, "a.test/b/d", "http://two.test/ a.test/b/d:"),
        (list, "a.test/b/c/d", "none"),
        ("none", "a.test", "none"),
        ("simple:localhost:5000", "a.test", "http://localhost:5000/ a.test:"),
        ("[::1]:443/x", "a.test", "http://[::1]:443/ x/a.test:"),
        ("127.0.0.1+secure", "a.test", "https://127.0.0.1/ a.test:"),
        ("127.0.0.2:80", "a.test", "https://127.0.0.2:80/ a.test:"),
    ] {
        assert_eq!(located(setting, path), expected, "{setting}");
    }
}

#[test]
fn a_configuration_is_evaluated_and_can_encode_paths() {
    let hash = crate::digest::sha256_hex(b"a.test/b");
    for (fields, expected) in [
        ("stripPrefix: true, prefixForTags: \"cue-\"", "m/b:cue-".to_owned()),
        ("pathEncoding: \"hashAsRepo\"", format!("m/{hash}:")),
        ("pathEncoding: \"hashAsTag\", prefixForTags: \"x\"", format!("m:x{hash}-")),
    ] {
        let setting = format!(
            r#"inline:_host: "r.test", moduleRegistries: "a.test": {{registry: "\(_host)/m", {fields}}}"#
        );
        assert_eq!(located(&setting, "a.test/b"), format!("https://r.test/ {expected}"));
    }
}

#[test]
fn a_bad_setting_is_refused_with_its_cause() {
    for (setting, cause) in [
        ("r.test,", "expected a host"),
        ("registry", "expected a host"),
        ("https://r.test", "expected a host"),
        ("r.test,s.test", "two registries"),
        ("a.test=r.test,a.test=s.test", "two registries"),
        ("=r.test", "not a module's path"),
        ("r.test/A", "a repository has"),
        ("r.test/a:tag", "a repository has"),
        ("r.test+plain", "can follow `+`"),
        ("a.test=r.test+insecure,r.test", "both as secure and as insecure"),
        ("me:hunter2,x@r.test", "no login"),
        ("file:/no/such.cue", "cannot read /no/such.cue"),
        ("inline:a: [", "inline:1:"),
        ("inline:registry: 1", "unknown field `registry`"),
        ("inline:defaultRegistry: {}", "missing field `registry`"),
        ("inline:defaultRegistry: {registry: \"r.test\", stripPrefix: true}", "need a repository"),
        (
            "inline:defaultRegistry: {registry: \"r.test\", prefixForTags: \"a/\"}",
            "cannot begin a tag",
        ),
    ] {
        let message = Routes::parse(setting).err().expect(setting).to_string();
        assert!(message.contains(cause) && !message.contains("hunter2"), "{setting}: {message}");
    }
}
