- id: tercet
  name: tercet
  description: Checks the syntax and imports of Dart, Sass and CUE files.
  # pre-commit cannot install a Cargo workspace, so `tercet` must be on the PATH.
  language: system
  # It walks the project itself, since deleting a file breaks others that have not changed.
  entry: tercet check
  pass_filenames: false
  always_run: true
