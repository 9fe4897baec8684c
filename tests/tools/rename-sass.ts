// Renames one used declaration at random in four Sass libraries, and counts how often `check` reports
// something new where Dart Sass then fails: `npm run rename -- [TRIALS] [SEED]`

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import * as sass from "sass-embedded";
import { LIBRARIES, copyLibrary } from "./libraries.js";
import { binary, packages } from "./tercet.js";

const WANTED = Number(process.argv[2] ?? 300);
const BAR = 0.95;
const SASS = path.join(packages, `sass-embedded-${process.platform}-${process.arch}/dart-sass/sass`);
const STATUS_OF_ERROR = 65;

/** They are found by their text, so that the choice owes nothing to Tercet. */
const DECLARATION = /^[ \t]*(?:(\$)(?=[\w-]+[ \t]*:)|@mixin[ \t]+|@function[ \t]+|=(?=\w))([\w-]+)/gm;

interface Declaration {
  file: string;
  /** The offset of its name, less any `$`. */
  offset: number;
  name: string;
  /** The entries that load its file. */
  entries: string[];
}

interface Library {
  root: string;
  declarations: Declaration[];
  /** What `check` says before any change. */
  known: Set<string>;
}

const compiler = sass.initCompiler();
const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "tercet-")));

let state = Number(process.argv[3] ?? 1);
function pick<T>(items: T[]): T {
  state = (state * 48271) % 0x7fffffff;
  return items[state % items.length];
}

/** The files that it loads, or none if it is no entry after all. */
function loadedBy(entry: string): string[] {
  try {
    return compiler.compile(entry, { logger: sass.Logger.silent }).loadedUrls.map((url) => fileURLToPath(url));
  } catch (error) {
    if (error instanceof sass.Exception) return [];
    throw error;
  }
}

/** A rename can make a `@while` endless, which is no failure that Sass reports. */
function fails(entry: string): boolean {
  return spawnSync(SASS, ["--quiet", entry], { stdio: "ignore", timeout: 20_000 }).status === STATUS_OF_ERROR;
}

function check(root: string): string[] {
  const run = spawnSync(binary, ["check", "--format", "short"], { cwd: root, encoding: "utf8", maxBuffer: 1 << 30 });
  if (run.status !== 0 && run.status !== 1) throw new Error(`tercet check: ${run.error ?? run.stderr}`);
  return run.stdout.split("\n").filter(Boolean);
}

function library(definition: [string, RegExp]): Library {
  const { root, entries: allEntries } = copyLibrary(definition, scratch);
  const loaders = new Map<string, string[]>();
  for (const entry of allEntries) {
    for (const file of loadedBy(entry)) loaders.set(file, [...(loaders.get(file) ?? []), entry]);
  }
  const texts = new Map([...loaders.keys()].map((file) => [file, fs.readFileSync(file, "utf8")]));
  const counts = new Map<string, number>();
  for (const [word] of [...texts.values()].join("\n").matchAll(/\$?[\w-]+/g)) {
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  const declarations = [...loaders].flatMap(([file, entries]) =>
    [...texts.get(file)!.matchAll(DECLARATION)]
      .filter(([, sigil, name]) => counts.get((sigil ?? "") + name)! > 1)
      .map((found) => ({ file, entries, name: found[2], offset: found.index + found[0].length - found[2].length })),
  );
  return { root, declarations, known: new Set(check(root)) };
}

/** What `check` newly says, or `undefined` if Sass still compiles. The new name is near no other. */
function trial({ root, known }: Library, { file, offset, name, entries }: Declaration): string[] | undefined {
  const text = fs.readFileSync(file, "utf8");
  fs.writeFileSync(file, `${text.slice(0, offset)}zqx${text.slice(offset + name.length)}`);
  try {
    // Vuetify's settings are loaded by a hundred entries, of which those beside the file are likeliest to fail.
    const beside = entries.filter((entry) => path.dirname(entry) === path.dirname(file));
    const isBroken = (beside.length > 0 ? beside : entries).slice(0, 4).some(fails);
    return isBroken ? check(root).filter((line) => !known.has(line)) : undefined;
  } finally {
    fs.writeFileSync(file, text);
  }
}

try {
  const libraries = LIBRARIES.map(library);
  let [trials, reported, errors] = [0, 0, 0];
  while (trials < WANTED) {
    const chosen = libraries[trials % libraries.length];
    const declaration = pick(chosen.declarations);
    const news = trial(chosen, declaration);
    if (!news) continue;
    const verdict = news.some((line) => line.includes(": error[")) ? "error" : news.length > 0 ? "warning" : "missed";
    console.log(verdict, path.relative(scratch, declaration.file), declaration.offset, declaration.name);
    trials += 1;
    reported += Number(verdict !== "missed");
    errors += Number(verdict === "error");
  }
  console.log(`of ${trials} renames that break the build, ${reported} are reported, ${errors} as errors`);
  process.exitCode = Number(reported < BAR * trials);
} finally {
  compiler.dispose();
  fs.rmSync(scratch, { recursive: true });
}
