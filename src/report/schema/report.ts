import { z } from 'zod';
import { OUTCOMES } from '../../triage/finding.js';
import { FORMAT } from '../report.js';
import { commit, count, id, label, runUrl, seconds, testedSchema } from './finding.js';

/** A matrix has 256 jobs at most, and this leaves room for other ways to run shards. */
const MAX_SHARDS = 10_000;
const MAX_FINDINGS = 1000;

const shard = z.int().min(1).max(MAX_SHARDS);
const tally = z.record(label, count);
const outcome = z.enum(OUTCOMES);
const declinedFiles = z.array(z.object({ path: z.string(), line: count.optional(), reason: z.string() }));

/** `report.json`. Of a finding only the id is read: the rest is worked out again from its `finding.json`. */
export const reportFileSchema = z.object({
  format: z.literal(FORMAT),
  engine: testedSchema,
  seed: count,
  stats: z.object({
    seconds,
    cases: count,
    attempts: count,
    rulesChecked: count,
    emptyRules: count,
    invalidPrograms: count,
    engineRuns: count,
    features: tally,
    discarded: tally,
    referenceSeconds: seconds,
    optimizedSeconds: seconds,
    triageSeconds: seconds,
    unconfirmed: count,
    endings: tally.optional(),
    dropped: tally.optional(),
    expectedErrors: tally.optional(),
    lostAnswers: tally.optional(),
    disputes: tally.optional(),
    brokenCases: count.optional(),
    deadWorkers: count.optional(),
  }),
  findings: z.array(z.object({ id })).max(MAX_FINDINGS),
  replays: z.array(
    z.object({
      id,
      outcome,
      reason: z.string().optional(),
      fingerprint: id.optional(),
      base: outcome.optional(),
      build: label,
    }),
  ),
  switchedOff: z.array(z.object({ feature: label, message: z.string() })),
  invalidMessages: z.array(z.string()),
  declined: declinedFiles,
  unusedCorpus: declinedFiles.optional(),
  faults: z.array(z.string()).optional(),
  changedModes: z.array(label).optional(),
  outOfTime: z.boolean().optional(),
  baseError: z.string().optional(),
  baseCommit: commit.optional(),
  interrupted: z.boolean(),
  runUrl,
  startedAt: z.iso.datetime(),
  shards: z.object({ indexes: z.array(shard).max(MAX_SHARDS), count: shard }),
  problems: z.array(z.string()),
  // `readCoverage` checks these.
  coverage: z.unknown().optional(),
  coverageError: z.unknown().optional(),
});

/** A path that crossrule may have written under `out`. No part of it starts with a dot. */
export const OUT_PATH = /^(report\.json|summary\.md|(findings\/[0-9a-f]{12}|refused\/\d{1,4})(\/[\w-][\w.-]*){1,2})$/;

/** The part of `report.json` that says which files the run wrote, in any format. */
export const writtenFilesSchema = z.object({ files: z.array(z.string().regex(OUT_PATH)) });
