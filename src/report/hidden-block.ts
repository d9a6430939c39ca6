import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { z } from 'zod';
import { SetupError } from '../support/errors.js';
import { KINDS, ORIGINS, type KnownBug } from '../triage/finding.js';
import { FORMAT, type ReportedFinding } from './report.js';
import { caseSchema, commit, commits, findingSchema, id, label } from './schema/finding.js';
import { newerFormat, parseJson } from './schema/parse.js';

const MAX_RECORD_BYTES = 4 * 1024 * 1024;

/** The most fingerprints of one case, and the most cases of one issue, that a block holds. */
export const MAX_FINGERPRINTS = 20;
export const MAX_CASES = 40;

const storedCaseSchema = z.object({
  id,
  /** The fingerprints that releases have computed for this case. */
  fingerprints: z.array(id).max(MAX_FINGERPRINTS).readonly(),
  /** The kind of build that the case fails on. */
  build: label,
  kind: z.enum(KINDS),
  flaky: z.boolean(),
  message: z.string().optional(),
  /** Absent if it would not fit. */
  case: caseSchema.optional(),
  firstBad: commits.optional(),
  /** Set once the case has failed on the default branch or on a base, with that commit if it is known. */
  existedAt: z.object({ commit: commit.optional() }).optional(),
  /** In a shared issue: the case passed when it was last replayed to an answer. */
  passes: z.literal(true).optional(),
  /** In a shared issue: what the text of the case is rendered from. Absent if it would not fit. */
  finding: findingSchema.optional().catch(undefined),
});

/** The first case stands at the top level, which is all that a reader of single cases needs. */
const recordSchema = storedCaseSchema.extend({
  engine: label,
  /** Set while the bug has not been seen on the default branch. */
  onlyIn: z.union([z.strictObject({ pullRequest: z.int().positive() }), z.strictObject({ branch: label })]).optional(),
  /** The origin of the findings that were filed. With `regression`, the issue is shared by those of one change. */
  origin: z.enum(ORIGINS).optional(),
  /** In a shared issue: the commit and the side branch that were under test when it was opened. */
  openedFor: z.object({ commit: commit.optional(), branch: label.optional() }).optional(),
  /** In a shared issue: the title that crossrule last wrote. */
  title: label.optional(),
  /** In a shared issue: the latest run on its pull request or side branch that judged its cases. */
  lastRun: z.object({ startedAt: z.iso.datetime(), commit: commit.optional() }).optional(),
  others: z.array(storedCaseSchema).max(MAX_CASES).readonly().optional(),
});

/** One case of an issue. Each is replayed under its own id. */
export type StoredCase = z.infer<typeof storedCaseSchema>;

/** What an issue remembers of its bug. */
export type BugRecord = z.infer<typeof recordSchema>;

/** The part of a record that describes the issue as a whole. */
export type IssueFacts = Omit<BugRecord, keyof StoredCase | 'others'>;

/** A pull request or a side branch. */
export type Place = NonNullable<BugRecord['onlyIn']>;

/** The id stands outside the data, so that a block which cannot be read still prevents a second issue. */
export type HiddenBlock = { readonly id: string } & ({ readonly record: BugRecord } | { readonly problem: string });

const BLOCK = /^<!-- crossrule:bug format=(\d{1,4}) id=([0-9a-f]{12}) (.*)-->[ \t]*$/gm;

export function storedCaseOf(finding: ReportedFinding): StoredCase {
  const { id, fingerprint, engine, kind, flaky, message, firstBad } = finding;
  return { id, fingerprints: [fingerprint], build: engine.build, kind, flaky, message, case: finding.case, firstBad };
}

export const recordOf = (finding: ReportedFinding): BugRecord => ({
  ...storedCaseOf(finding),
  engine: finding.engine.name,
});

export function splitRecord(record: BugRecord): { facts: IssueFacts; cases: StoredCase[] } {
  const { engine, onlyIn, origin, openedFor, title, lastRun, others = [], ...first } = record;
  return { facts: { engine, onlyIn, origin, openedFor, title, lastRun }, cases: [first, ...others] };
}

export function joinRecord(facts: IssueFacts, [first, ...others]: readonly StoredCase[]): BugRecord {
  if (!first) throw new Error('An issue needs at least one case.');
  return { ...first, ...facts, others: others.length > 0 ? others : undefined };
}

export function knownBugOf({ id, kind, flaky, message, case: stored }: StoredCase): KnownBug | undefined {
  return stored && { id, kind, flaky, message, case: stored };
}

/** Base64 holds nothing that could end the comment, and deflating makes a case ten times shorter. */
export function hiddenBlock(record: BugRecord): string {
  const data = deflateRawSync(JSON.stringify(record)).toString('base64');
  return `<!-- crossrule:bug format=${FORMAT} id=${record.id} data=${data} -->`;
}

/** Whether the record's block has at most `limit` characters, and is small enough to be read back. */
export const fitsBlock = (record: BugRecord, limit: number): boolean =>
  Buffer.byteLength(JSON.stringify(record)) <= MAX_RECORD_BYTES && hiddenBlock(record).length <= limit;

/** crossrule writes its block last, so an earlier match can only be part of a program or a message. */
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

/** What people have added below the hidden block. */
export function textAfterBlock(body: string): string {
  const block = lastBlock(body);
  return block ? body.slice(block.index + block[0].length).trim() : '';
}
