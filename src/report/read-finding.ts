import { stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { z } from 'zod';
import { messageOf, SetupError } from '../support/errors.js';
import { readTextFile } from '../support/text-file.js';
import type { KnownBug } from '../triage/finding.js';
import { FINDING_FILE } from './finding-files.js';
import { knownBugOf, readHiddenBlock } from './hidden-block.js';
import type { ReportedFinding } from './report.js';
import { findingFileSchema } from './schema/finding.js';
import { parseJson } from './schema/parse.js';

export interface SavedFinding {
  /** The name of the engine's driver. It is untrusted, so it must never be taken for a path. */
  readonly engine: string;
  readonly bug: KnownBug;
  /** Only for a finding's folder. */
  readonly folder?: string;
}

/** Reads a finding's folder, its `finding.json`, or a saved issue body. */
export async function readFinding(path: string): Promise<SavedFinding> {
  const isFolder = (await stat(path).catch(() => undefined))?.isDirectory();
  const file = isFolder ? join(path, FINDING_FILE) : path;
  if (isFolder && !(await stat(file).catch(() => undefined))) {
    throw new SetupError(
      `${path} has no ${FINDING_FILE}. Name one finding's folder, such as crossrule-out/findings/<id>.`,
    );
  }
  const text = await readTextFile(file);
  if (!text.trimStart().startsWith('{')) return fromIssueBody(file, text);
  const finding = parseFile(file, text, findingFileSchema);
  const { id, kind, flaky, message } = finding;
  const folder = basename(file) === FINDING_FILE ? dirname(file) : undefined;
  return { engine: finding.engine.name, bug: { id, kind, flaky, message, case: finding.case }, folder };
}

export const readFindingFolder = (folder: string): Promise<ReportedFinding> =>
  readJsonFile(join(folder, FINDING_FILE), findingFileSchema);

export async function readJsonFile<T>(file: string, schema: z.ZodType<T>): Promise<T> {
  // Reading a pipe or a device would never end.
  if ((await stat(file).catch(() => undefined))?.isFile() === false) {
    throw new SetupError(`Cannot read ${file}: it is not a regular file.`);
  }
  return parseFile(file, await readTextFile(file), schema);
}

function parseFile<T>(file: string, text: string, schema: z.ZodType<T>): T {
  try {
    return parseJson(text, schema);
  } catch (error) {
    throw new SetupError(`Cannot read ${file}: ${messageOf(error)}.`);
  }
}

function fromIssueBody(file: string, body: string): SavedFinding {
  const block = readHiddenBlock(body);
  if (!block) {
    throw new SetupError(
      `${file} has no hidden crossrule block. Save the issue's Markdown source, not the rendered page: ` +
        'gh issue view NUMBER --json body --jq .body',
    );
  }
  if ('problem' in block) throw new SetupError(`Cannot read the hidden block of ${file}: ${block.problem}.`);
  const bug = knownBugOf(block.record);
  if (!bug) throw new SetupError(`The case was too large to be stored in ${file}. Use the finding's folder instead.`);
  return { engine: block.record.engine, bug };
}
