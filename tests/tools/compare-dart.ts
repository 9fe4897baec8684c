// Holds Tercet's verdicts to those of the analyzer's parser, which dart_fmt carries: `npm run dart`
// It fails if Tercet refuses a text that the parser accepts, for no reason listed here. What only
// the parser refuses is counted by its message, and with `npm run dart -- --all` listed whole.

import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { format } from "@wasm-fmt/dart_fmt";
import { nestings, pairings } from "./dart-pairings.js";
import { tercet } from "./tercet.js";

/** The latest that dart_fmt knows. */
const VERSION = "3.12";
const BATCH = 20_000;

/** Why a text that the parser accepts is no Dart all the same, by `text => our message`. */
const NOT_DART: [reason: string, pattern: RegExp][] = [
  ["the analyzer reports it after parsing", /=> (`await` (needs|cannot)|`yield` needs|`super` needs)/],
  ["`await` is outside an async function", /^(?!f\(\) async).*\bawait\b/],
  ["a constructor is async, or has another class's name", /on a constructor$|omit the class name/],
  ["a built-in identifier is no type", /cannot be a type$/],
  ["a pattern is no constant", /=> (cases that|expected a pattern|the empty record)|case == |case const|\.a\(\)/],
  ["a dot shorthand has type arguments", /const \.a</],
  ["`a++` or `++a` has a selector or an operand that the grammar forbids", /(\+\+|--) ?[.<?([]/],
  ["a function is the left operand of an operator", /=> .*( cannot follow a test or a cast$|\? \?\[)/],
];

/** The first error in `text`, if it has one. */
function theirError(text: string): string | undefined {
  try {
    format(text, "a.dart", { language_version: `${VERSION}.0` });
    return undefined;
  } catch (error) {
    // Anything else is a failure of the formatter, after the parser has accepted the text.
    return /line \d+, column \d+ of a\.dart: (.*)/.exec(String(error))?.[1];
  }
}

/** The first error in each of `texts` that has one, by index. */
function ourErrors(texts: string[], folder: string): Map<number, string> {
  // A file that is surely broken, so that the exit status is known.
  [...texts, "("].forEach((text, index) => fs.writeFileSync(path.join(folder, `${index}.dart`), text));
  const flags = ["--syntax-only", "--no-shorthand", "--dart-version", VERSION, "--format", "json"];
  const lines = tercet(["check", ...flags], 1, folder).split("\n").filter(Boolean);
  const found = lines.map((line): Record<"file" | "severity" | "message", string> => JSON.parse(line));
  const errors = found.filter(({ severity }) => severity === "error");
  return new Map(errors.reverse().map(({ file, message }) => [parseInt(file), message]));
}

const texts = [...new Set([...pairings(), ...nestings(100_000)])];
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "tercet-"));
const differences = new Map<string, string[]>();
let [differing, faults] = [0, 0];

function note(heading: string, text: string): void {
  differing++;
  if (!differences.has(heading)) differences.set(heading, []);
  differences.get(heading)?.push(text);
}

function compare(text: string, ours: string | undefined): void {
  const theirs = theirError(text);
  if (ours === undefined && theirs !== undefined) note(`accepted, though: ${theirs}`, text);
  if (ours === undefined || theirs !== undefined) return;
  const reason = NOT_DART.find(([, pattern]) => pattern.test(`${text} => ${ours}`))?.[0];
  if (reason !== undefined) return note(`refused, as ${reason}`, text);
  faults++;
  console.log(`REFUSED ${text} => ${ours}`);
}

try {
  for (let start = 0; start < texts.length; start += BATCH) {
    const batch = texts.slice(start, start + BATCH);
    const errors = ourErrors(batch, folder);
    batch.forEach((text, index) => compare(text, errors.get(index)));
  }
} finally {
  fs.rmSync(folder, { recursive: true });
}
for (const [heading, all] of [...differences].sort(([a], [b]) => a.localeCompare(b))) {
  const shown = all.sort((a, b) => a.length - b.length).slice(0, process.argv.includes("--all") ? undefined : 1);
  console.log(`${all.length} ${heading}\n    ${shown.join("\n    ")}`);
}
console.log(`${texts.length} texts: ${faults} valid ones refused, ${differing} other differences`);
process.exitCode = faults > 0 ? 1 : 0;
