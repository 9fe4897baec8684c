// Times the command beside `cat` and Dart Sass: `npm run time -- FOLDER_OF_DART_CODE`
// It needs GNU time, for peak memory.

import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { binary, packages } from "./tercet.js";

const ROUNDS = 9;

interface Cost {
  milliseconds: number;
  megabytes: number;
}

function measure([program, ...args]: string[]): number {
  const start = performance.now();
  const run = spawnSync(program, args, { stdio: "ignore" });
  // Status 1 means only that the input has errors.
  if (run.status === null || run.status > 1) throw new Error(`${program}: ${run.error ?? run.status}`);
  return performance.now() - start;
}

function peakMegabytes(command: string[]): number {
  const run = spawnSync("time", ["-f", "%M", ...command], { stdio: ["ignore", "ignore", "pipe"], encoding: "utf8" });
  return (Number(run.stderr.trim().split("\n").at(-1)) * 1024) / 1e6;
}

/** The two take turns, and the best round of each counts. */
function compare(title: string, first: string[], second: string[]): void {
  const rounds = Array.from({ length: ROUNDS }, () => [measure(first), measure(second)]);
  const [a, b] = [first, second].map((command, index): Cost => ({
    milliseconds: Math.min(...rounds.map((round) => round[index])),
    megabytes: peakMegabytes(command),
  }));
  const cells = (key: keyof Cost): string =>
    `${a[key].toFixed(1)} / ${b[key].toFixed(1)} | ${(a[key] / b[key]).toFixed(2)}`;
  console.log(`| ${title} | ${cells("milliseconds")} | ${cells("megabytes")} |`);
}

const folder = path.resolve(process.env.INIT_CWD ?? ".", process.argv[2]);
const names = fs.readdirSync(folder, { recursive: true, encoding: "utf8" });
const files = names.filter((name) => name.endsWith(".dart")).map((name) => path.join(folder, name));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "tercet-"));

function write(name: string, text: string): string {
  fs.mkdirSync(path.dirname(path.join(scratch, name)), { recursive: true });
  fs.writeFileSync(path.join(scratch, name), text);
  return path.join(scratch, name);
}

const classes = (count: number): string =>
  Array.from({ length: count }, (_, n) => `class A${n} { int f(int a) => g(a, b: [${n}]); }\n`).join("");

function project(size: number): string {
  for (let n = 0; n < size; n++) {
    write(`${size}/${n % 50}/f${n}.dart`, `import '../0/f0.dart';\nint g(int a, {Object? b}) => a;\n${classes(100)}`);
  }
  return path.join(scratch, `${size}`);
}

try {
  const cat = ["xargs", "-0", "-a", write("files", files.join("\0")), "cat"];
  const bootstrap = path.join(packages, "bootstrap/scss/bootstrap.scss");
  const sass = path.join(packages, `sass-embedded-${process.platform}-${process.arch}/dart-sass/sass`);
  const tree = (count: number): string[] => [binary, "tree", "--stats", write(`${count}.dart`, classes(count))];

  console.log("| comparison | ms | ratio | peak MB | ratio |\n|---|---|---|---|---|");
  compare("`imports` / `cat`", [binary, "imports", folder], cat);
  compare("`imports -j1` / `cat`", [binary, "imports", "-j1", folder], cat);
  compare("Dart Sass / `imports --transitive`", [sass, "--quiet", bootstrap], [binary, "imports", "--transitive", bootstrap]);
  compare("Dart Sass / `check`", [sass, "--quiet", bootstrap], [binary, "check", path.dirname(bootstrap)]);
  compare("`check -j1` / `check -j2`", [binary, "check", "-j1", folder], [binary, "check", "-j2", folder]);
  compare("a tree of 200,000 classes / of 20,000", tree(200_000), tree(20_000));
  compare("`check` of 10,000 files / of 1,000", [binary, "check", project(10_000)], [binary, "check", project(1000)]);
} finally {
  fs.rmSync(scratch, { recursive: true });
}
