// Four real Sass libraries, to be changed in a scratch folder.

import fs from "node:fs";
import path from "node:path";
import { packages } from "./tercet.js";

/** Each library's folder, and the files of it that are compiled. */
export const LIBRARIES: [string, RegExp][] = [
  ["bootstrap", /^scss\/bootstrap\.scss$/],
  ["bulma", /^bulma\.scss$/],
  ["foundation-sites", /^assets\/foundation\.scss$/],
  ["vuetify", /^lib\/.*\/[^_/][^/]*\.sass$/],
];

/** Copies a library's stylesheets into `scratch`. */
export function copyLibrary([folder, entryPattern]: [string, RegExp], scratch: string): { root: string; entries: string[] } {
  const root = path.join(scratch, folder);
  const filter = (file: string): boolean => /\.s[ac]ss$|package\.json$/.test(file) || fs.statSync(file).isDirectory();
  fs.cpSync(path.join(packages, folder), root, { recursive: true, filter });
  const names = fs.readdirSync(root, { recursive: true, encoding: "utf8" }).sort();
  return { root, entries: names.filter((name) => entryPattern.test(name)).map((name) => path.join(root, name)) };
}
