import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { z } from 'zod';
import { SetupError } from '../support/errors.js';
import { KINDS, type KnownBug } from '../triage/finding.js';
import { FORMAT, type ReportedFinding } from './report.js';
import { caseSchema, commits, id, label } from './schema/finding.js';
import { newerFormat, parseJson } from './schema/parse.js';

const MAX_RECORD_BYTES = 4 * 1024 * 1024;

const recordSchema = z.object({
  id,
  /** The fingerprints that releases have computed for this bug. */
  fingerprints: z.array(id).max(20).readonly(),
  engine: label,
  /** The kind of build that the case fails on. */
  build: label,
  kind: z.enum(KINDS),
  flaky: z.boolean(),
  message: z.string().optional(),
  /** Absent if it would not fit. */
  case: caseSchema.optional(),
  firstBad: commits.optional(),
  /** Set while the bug has not reached the default branch. */
  onlyIn: z.union([z.strictObject({ pullRequest: z.int().positive() }), z.strictObject({ branch: label })]).optional(),
});

/** What an issue remembers of its bug. */
export type BugRecord = z.infer<typeof recordSchema>;

/** The id stands outside the data, so that a block which cannot be read still prevents a twin. */
export type HiddenBlock = { readonly id: string } & ({ readonly record: BugRecord } | { readonly problem: string });

const BLOCK = /^<!-- crossrule:bug format=(\d{1,4}) id=([0-9a-f]{12}) (.*)-->[ \t]*$/gm;

export function recordOf(finding: ReportedFinding): BugRecord {
  const { id, fingerprint, engine, kind, flaky, message, firstBad } = finding;
  const identity = { id, fingerprints: [fingerprint], engine: engine.name, build: engine.build };
  return { ...identity, kind, flaky, message, case: finding.case, firstBad };
}

export function knownBugOf({ id, kind, flaky, message, case: stored }: BugRecord): KnownBug | undefined {
  return stored && { id, kind, flaky, message, case: stored };
}

/** Base64 holds nothing that could end the comment, and deflating makes a case ten times shorter. */
export function hiddenBlock(record: BugRecord): string {
  const data = deflateRawSync(JSON.stringify(record)).toString('base64');
  return `<!-- crossrule:bug format=${FORMAT} id=${record.id} data=${data} -->`;
}

/** Ours is written last, after any look-alike that a program or a message may hold. */
const lastBlock = (body: string) => [...body.matchAll(BLOCK)].at(-1);

export function readHiddenBlock(body: string): HiddenBlock | undefined {
  const [, format, id, rest = ''] = lastBlock(body) ?? [];
  if (!id) return undefined;
  if (Number(format) > FORMAT) return { id, problem: newerFormat(Number(format)) };
  try {
    const record = parseJson(inflate(rest), recordSchema);
    return record.id === id ? { id, record } : { id, problem: 'its data belongs to another id' };
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    return { id, problem: error.message };
  }
}

function inflate(attributes: string): string {
  try {
    const data = Buffer.from(/^data=(\S+)/.exec(attributes)?.[1] ?? '', 'base64');
    return inflateRawSync(data, { maxOutputLength: MAX_RECORD_BYTES }).toString();
  } catch {
    throw new SetupError('its data is cut short, altered or too large');
  }
}

/** The body with a new record, and everything that people may have edited left as it is. */
export function replaceHiddenBlock(body: string, record: BugRecord): string {
  const block = lastBlock(body);
  if (!block) return `${body}\n\n${hiddenBlock(record)}`;
  return body.slice(0, block.index) + hiddenBlock(record) + body.slice(block.index + block[0].length);
}
