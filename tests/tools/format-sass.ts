// Formats four Sass libraries, and checks that Dart Sass compiles each to the same CSS as before.

import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import * as sass from "sass-embedded";
import { LIBRARIES, copyLibrary } from "./libraries.js";
import { tercet } from "./tercet.js";

const compiler = sass.initCompiler();
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "tercet-")));

/** Sass passes on the spaces and zeros of a custom property, and the letter case of a colour in a gradient. */
function normalized(css: string): string {
  const inValue = (value: string): string => value.replace(/\s+/g, "").replace(/\d*\.\d+/g, (it) => String(Number(it)));
  return css.replace(/--[\w-]+:[^;}]*/g, inValue).replace(/ #[\dA-F]{3,8}\b/g, (colour) => colour.toLowerCase());
}

/** The rules of an entry, or none if the file is no entry after all. */
function compile(entry: string): string[] | undefined {
  try {
    return normalized(compiler.compile(entry, { style: "compressed", logger: sass.Logger.silent }).css).split("}");
  } catch (error) {
    if (error instanceof sass.Exception) return undefined;
    throw error;
  }
}

try {
  for (const library of LIBRARIES) {
    const { root, entries } = copyLibrary(library, scratch);
    const before = entries.map(compile);
    const compiled = before.filter(Boolean).length;
    assert(compiled > 0, `no entry of ${library[0]} compiles`);
    const changed = tercet(["fmt", "--check"], 1, root).trim().split("\n").length;
    tercet(["fmt"], 0, root);
    entries.forEach((entry, index) => assert.deepEqual(compile(entry), before[index]));
    console.log(`${library[0]}: ${changed} files formatted, and ${compiled} entries compile to the same CSS`);
  }
} finally {
  compiler.dispose();
  fs.rmSync(scratch, { recursive: true });
}
