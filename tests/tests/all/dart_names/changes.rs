//! After changes, the names are as a new resolver finds them.

use std::collections::BTreeMap;
use std::sync::{Arc, RwLock};

use proptest::prelude::*;
use proptest::sample::select;
use tercet_resolve::{MemoryFileSystem, Options, Resolver};

const PATHS: &[&str] = &["/p/lib/a.dart", "/p/lib/b.dart", "/p/lib/c.dart", "/p/lib/d.dart"];

const TEXTS: &[&str] = &[
    "export 'b.dart'; class A { m() {} }",
    "export 'c.dart'; export 'd.dart' hide B;",
    "export 'a.dart'; class B { B(x); }",
    "import 'a.dart'; class C extends A { f() => [m(), B(), _p]; }",
    "import 'b.dart'; import 'c.dart' show C; class B extends C { g() => f(); }",
    "library l; import 'a.dart'; part 'd.dart'; var _q = _p;",
    "part of l; A? _p;",
    "part of 'c.dart'; var _p = _q;",
    "class {",
];

fn change() -> impl Strategy<Value = (&'static str, Option<&'static str>)> {
    (select(PATHS), prop::option::weighted(0.9, select(TEXTS)))
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(24))]
    #[test]
    fn answers_after_changes_equal_those_of_a_new_resolver(changes in prop::collection::vec(change(), 4..16)) {
        let mut files = BTreeMap::from([("/p/pubspec.yaml", "name: p")]);
        let system = Arc::new(RwLock::new(files.iter().collect::<MemoryFileSystem>()));
        let (mut resolver, mut before) = (Resolver::new(system.clone(), Options::default()), BTreeMap::new());
        for (path, text) in changes {
            files.remove(path);
            files.extend(text.map(|text| (path, text)));
            *system.write().unwrap() = files.iter().collect();
            let (stale, new) = (resolver.forget([path]), Resolver::new(system.clone(), Options::default()));
            for file in new.walk(["/p"]).files {
                let report = new.lint(&file);
                prop_assert_eq!(&resolver.lint(&file), &report);
                let old = before.insert(file.clone(), report.clone());
                prop_assert!(stale.contains(&file) || old.is_none_or(|old| old == report) || file.ends_with(path), "{:?}", file);
            }
            prop_assert!(resolver.dart_scopes(PATHS[0]).bindings().eq(new.dart_scopes(PATHS[0]).bindings()));
        }
    }
}
