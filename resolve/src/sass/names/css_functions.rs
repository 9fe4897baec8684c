//! The functions that CSS has. Sass passes any function that it does not know on to the browser, so only a
//! name that is none of these can be a slip.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;

const NAMES: &str = "alpha anchor anchor-size annotation attr blur brightness character-variant chroma circle
    color-contrast color-layers color-mix color-stop conic-gradient constant container-progress content
    contrast contrast-color counter counters cross-fade cubic-bezier device-cmyk drop-shadow
    dynamic-range-limit-mix element ellipse env filter first-valid fit-content format from gradient gray
    grayscale hue-rotate ident image image-set inherit inset invert layer leader light-dark linear
    linear-gradient local mask matrix matrix3d media media-progress minmax opacity ornaments paint palette-mix
    path perspective polygon progress radial-gradient random-item ray rect repeat repeating-conic-gradient
    repeating-linear-gradient repeating-radial-gradient rotate rotate3d rotatex rotatey rotatez running
    saturate scale scale3d scalex scaley scalez scroll selector sepia shadow shape sibling-count
    sibling-index skew skewx skewy snap-block snap-inline src steps string style styleset stylistic
    superellipse supports swash symbols target-counter target-counters target-text tech to toggle translate
    translate3d translatex translatey translatez url var view xywh";

/// Those that Sass has as well, but only in lower case: `RGBA()` is a way to get CSS's.
const SHARED: &str = "color hsl hsla hwb lab lch oklab oklch rgb rgba";

/// Those of Vue, Tailwind and PostCSS's plugins.
const OF_TOOLS: &str = "config em screen svg-inline svg-load theme v-bind";

/// Any name with a vendor's prefix counts, and so do the helpers of asset pipelines, such as `image-url`.
pub(super) fn contains(name: &str) -> bool {
    static SET: LazyLock<FxHashSet<&str>> = LazyLock::new(|| {
        [NAMES, SHARED, OF_TOOLS].iter().flat_map(|it| it.split_whitespace()).collect()
    });
    SET.contains(name)
        || ["-webkit-", "-moz-", "-ms-", "-o-"].iter().any(|prefix| name.starts_with(prefix))
        || ["-url", "-path", "_url", "_path"].iter().any(|suffix| name.ends_with(suffix))
        || SET.contains(&*name.to_ascii_lowercase())
}
