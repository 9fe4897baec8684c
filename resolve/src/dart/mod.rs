//! Dart's imports: URIs, shorthands, packages and parts.

mod constraint;
mod conventions;
mod directives;
mod entries;
mod layout;
mod missing;
mod options;
mod overrides;
mod package;
mod package_config;
mod packages;
mod parts;
mod platform;
mod pubspec;
mod references;
mod rules;
mod spelling;
mod uri;
mod workspace;

pub(crate) use conventions::analyzer::formatter_options;
pub(crate) use rules::Dart;
