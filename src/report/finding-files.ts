import type { Listing } from '../engines/engine.js';
import { MAX_FILE_BYTES } from '../support/text-file.js';
import { failingRow, listingOf } from './evidence.js';
import { issueBody } from './issue.js';
import { FORMAT, type Dialect, type ReportedFinding } from './report.js';

/** The contents of files, by path. */
export type Files = Map<string, string>;

export const FINDING_FILE = 'finding.json';

/** The two files that hold the whole finding, for people and for `replay`. */
export const describingFiles = (finding: ReportedFinding, dialect: Dialect): Files =>
  new Map([
    ['issue.md', issueBody(finding, dialect)],
    [FINDING_FILE, findingJson(finding)],
  ]);

/** Everything in a finding's folder. */
export function findingFiles(finding: ReportedFinding, dialect: Dialect): Files {
  const files = describingFiles(finding, dialect);
  const commands = listingsOf(finding, dialect).map(([stem, listing]) => {
    const name = `${stem}.${listing.extension}`;
    const inputs = Object.entries(listing.files);
    files.set(name, listing.text);
    // Programs may want different inputs under one name. The later ones then run in a folder of their own.
    const apart = inputs.some(([input, text]) => (files.get(input) ?? text) !== text);
    for (const [input, text] of inputs) files.set(apart ? `${stem}/${input}` : input, text);
    if (!apart) return dialect.syntax.command(name, listing.options);
    files.set(`${stem}/${name}`, listing.text);
    return `(cd ${stem} && ${dialect.syntax.command(name, listing.options)})`;
  });
  return files.set('commands.txt', `${commands.join('\n')}\n`);
}

function listingsOf(finding: ReportedFinding, dialect: Dialect): [string, Listing][] {
  const { table, original } = finding;
  const { program, engineArgs } = finding.case;
  const references = table.flatMap((row) => row.references);
  return [
    ['optimized', listingOf(failingRow(table)?.optimized?.program ?? program, dialect, engineArgs)],
    ...references.map((run, index): [string, Listing] => [`reference-${index}`, listingOf(run.program, dialect)]),
    ['original', listingOf(original, dialect, engineArgs)],
  ];
}

function findingJson(finding: ReportedFinding): string {
  const json = (value: ReportedFinding) => `${JSON.stringify({ format: FORMAT, ...value })}\n`;
  const whole = json(finding);
  if (Buffer.byteLength(whole) <= MAX_FILE_BYTES) return whole;
  // A replay must be able to read this file, and needs none of the original's facts.
  const relations = finding.original.relations.map((relation) => ({ ...relation, facts: [] }));
  return json({ ...finding, original: { ...finding.original, relations } });
}
