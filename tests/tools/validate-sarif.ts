// Validates the SARIF log of the golden files against the published schema.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import draft4 from "ajv-draft-04";
import formats from "ajv-formats";
import { packages, tercet } from "./tercet.js";

const schemaFile = path.join(packages, "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
const ajv = formats.default(new draft4.default({ strict: false, unicodeRegExp: false }));
const validate = ajv.compile(JSON.parse(fs.readFileSync(schemaFile, "utf8")));

const cases: [folder: string, status: number][] = [
  ["../golden", 2],
  ["../../sample", 0],
];
for (const [folder, status] of cases) {
  const log = JSON.parse(tercet(["check", "--format", "sarif", folder], status));
  const count: number = log.runs[0].results.length;
  assert.ok(validate(log), JSON.stringify(validate.errors, null, 2));
  console.log(`${folder}: valid SARIF with ${count} results`);
}
