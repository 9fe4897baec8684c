//! Dart's imports: URIs, shorthands, packages and parts.

mod directives;
mod entries;
mod package;
mod package_config;
mod packages;
mod parts;
mod pubspec;
mod rules;
mod spelling;
mod uri;
mod yaml;

pub(crate) use rules::Dart;
