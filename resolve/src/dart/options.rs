//! The options to parse a Dart file with.

use super::conventions::analyzer::analysis;
use super::packages::packages_of;
use crate::project::{Project, Unit};

pub(super) fn syntax_options(project: &Project, unit: &Unit) -> tercet_syntax::Options {
    let mut options = unit.options().for_parser();
    let of_package = || packages_of(project, unit).owner_of(project, &unit.path)?.version;
    options.dart_version = options.dart_version.or_else(of_package);
    if unit.follows_conventions() {
        options.dart_experiments = analysis(project, unit.directory()).experiments.clone();
    }
    options
}
