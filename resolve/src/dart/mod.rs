//! Dart's imports: URIs, shorthands, packages and parts.

mod conventions;
mod directives;
mod entries;
mod missing;
mod options;
mod package;
mod package_config;
mod packages;
mod parts;
mod pubspec;
mod references;
mod rules;
mod spelling;
mod uri;
mod workspace;

pub(crate) use rules::Dart;
