# Each hook runs the `tercet` on the PATH, since building it for the hook would take minutes.

- id: tercet
  name: tercet
  description: Checks the syntax, imports and names of Dart, Sass and CUE files.
  language: system
  # It walks the project itself, since deleting a file breaks others that have not changed.
  entry: tercet check
  pass_filenames: false
  always_run: true

- id: tercet-lint
  name: tercet check --lint
  description: Does all that the hook `tercet` does, and also fails for a lint or any other warning.
  language: system
  entry: tercet check --lint --deny-warnings
  pass_filenames: false
  always_run: true

- id: tercet-fmt
  name: tercet fmt
  description: Formats the Dart, Sass, CSS and CUE files of a commit.
  language: system
  entry: tercet fmt
  files: \.(dart|scss|sass|css|cue)$
  # Tercet has threads of its own, and only one command at a time may write in a project.
  require_serial: true
