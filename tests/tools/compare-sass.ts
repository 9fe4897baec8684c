// Holds Tercet to Dart Sass: the same files are loaded, and a move leaves the CSS as it was.

import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import * as sass from "sass-embedded";
import { packages, tercet } from "./tercet.js";

interface Import {
  status: string;
  paths: string[];
}

/** In these, each stylesheet that is no partial is an entry. */
const ENTRY_FOLDERS = [
  "bootstrap/scss",
  "bulma",
  "bulma/versions",
  "foundation-sites/assets",
  "foundation-sites/scss",
  "vuetify/lib/styles",
  "vuetify/lib/components/VBtn",
  "vuetify/lib/components/VDataTable",
];

const compiler = sass.initCompiler();
const compile = (entry: string): sass.CompileResult =>
  compiler.compile(entry, { logger: sass.Logger.silent });

function entriesIn(folder: string): string[] {
  const names = fs.readdirSync(path.join(packages, folder));
  const entries = names.filter((name) => /^[^_].*\.s[ac]ss$/.test(name));
  assert.notEqual(entries.length, 0, `${folder} has no entry`);
  return entries.map((name) => path.join(packages, folder, name));
}

function compareLoads(entry: string): void {
  const lines = tercet(["imports", "--transitive", "--format", "json", entry], 0, "/").split("\n");
  const imports = lines.filter(Boolean).map((line): Import => JSON.parse(line));
  const files = [entry, ...imports.flatMap((found) => found.paths)];
  const ours = new Set(files.map((file) => pathToFileURL(path.resolve("/", file)).href));
  const theirs = compile(entry).loadedUrls.map((url) => url.href);
  assert.deepEqual([...ours].sort(), theirs.sort());
  console.log(`${path.relative(packages, entry)}: the same ${ours.size} files`);
}

function compareAfterMoves(): void {
  const copy = fs.mkdtempSync(path.join(os.tmpdir(), "tercet-"));
  try {
    fs.cpSync(path.join(packages, "bootstrap/scss"), copy, { recursive: true });
    const entry = path.join(copy, "bootstrap.scss");
    const before = compile(entry).css;
    const moves = [
      ["_variables.scss", "settings/_values.scss"],
      ["mixins", "tools/shared"],
    ];
    for (const [old, moved] of moves) {
      tercet(["mv", old, moved], 0, copy);
      assert.ok(!fs.existsSync(path.join(copy, old)) && compile(entry).css === before);
      console.log(`bootstrap after mv ${old} ${moved}: the same ${before.length} bytes of CSS`);
    }
  } finally {
    fs.rmSync(copy, { recursive: true });
  }
}

try {
  ENTRY_FOLDERS.flatMap(entriesIn).forEach(compareLoads);
  compareAfterMoves();
} finally {
  compiler.dispose();
}
