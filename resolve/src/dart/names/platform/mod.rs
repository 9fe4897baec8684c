//! The names of the `dart:` libraries, and for which code they can be trusted.

mod table;

use tercet_syntax::dart::Version;

pub(super) use table::outline;

pub(super) const CORE: &str = "dart:core";

/// Those that an undefined name is looked for in, the likeliest first.
pub(super) const SUGGESTED: [&str; 11] = [
    "dart:async",
    "dart:math",
    "dart:convert",
    "dart:collection",
    "dart:typed_data",
    "dart:io",
    "dart:isolate",
    "dart:developer",
    "dart:ffi",
    "dart:js_interop",
    "dart:ui",
];

/// Top-level names that older SDKs have and the table's has not, by the version that removed them.
const REMOVED: [(Version, &str); 2] = [
    (
        Version::new(3, 0),
        "AbstractClassInstantiationError BidirectionalIterator CastError Counter CyclicInitializationError \
        DeferredLibrary FallThroughError Gauge Metric Metrics NullThrownError Provisional provisional proxy",
    ),
    (
        Version::new(3, 5),
        "UnmodifiableByteBufferView UnmodifiableByteDataView UnmodifiableFloat32ListView UnmodifiableFloat32x4ListView \
        UnmodifiableFloat64ListView UnmodifiableFloat64x2ListView UnmodifiableInt16ListView UnmodifiableInt32ListView \
        UnmodifiableInt32x4ListView UnmodifiableInt64ListView UnmodifiableInt8ListView UnmodifiableUint16ListView \
        UnmodifiableUint32ListView UnmodifiableUint64ListView UnmodifiableUint8ClampedListView \
        UnmodifiableUint8ListView waitFor",
    ),
];

/// Whether an SDK that code of this language version may be written for had a top-level `name`.
pub(super) fn may_have_had(name: &str, version: Option<Version>) -> bool {
    let is_before = |removal| version.is_none_or(|version| version < removal);
    // Dart 1 wrote its constants in capitals, as `JSON` and `PI`.
    let is_of_dart_1 = version.is_some_and(|it| it.major < 2) && !name.contains(char::is_lowercase);
    is_of_dart_1
        || REMOVED
            .iter()
            .any(|&(removal, names)| is_before(removal) && names.split(' ').any(|it| it == name))
}

/// Whether code of this language version may be written for a later SDK than the table's.
pub(super) fn is_newer(version: Option<Version>) -> bool {
    version > *table::VERSION
}

/// Whether the table has all the members that code of this language version can count on.
pub(super) fn has_members_for(version: Option<Version>) -> bool {
    version.is_some_and(|it| it.major >= 3) && !is_newer(version)
}

/// Flutter's libraries are in no SDK, and their names are those of an older release.
pub(super) fn is_dated(uri: &str) -> bool {
    matches!(uri, "dart:ui" | "dart:ui_web")
}

/// Whether the library's classes have the same modifiers, and demand the same members, in each release of Dart 3.
/// Members that are marked as recent are the exception.
pub(super) fn is_stable(uri: &str) -> bool {
    matches!(uri, CORE | "dart:async" | "dart:collection" | "dart:convert" | "dart:math")
}
