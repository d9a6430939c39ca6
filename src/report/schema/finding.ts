import { z } from 'zod';
import { REJECTIONS } from '../../engines/engine.js';
import { KINDS, ORACLE_NAMES, ORIGINS, PROOF_REASONS, type Case } from '../../triage/finding.js';
import { FORMAT, type ReportedFinding } from '../report.js';
import { identifier, programSchema, tuples } from './program.js';

export const id = z.string().regex(/^[0-9a-f]{12}$/);
export const commit = z.string().regex(/^[0-9a-f]{7,64}$/);
export const commits = z.array(commit).min(1).max(1000).readonly();
export const count = z.int().nonnegative();
export const seconds = z.number().nonnegative();

/** Short foreign text. It is only ever shown quoted. */
export const label = z.string().max(1000);
const labels = z.array(label).max(200);

/** The only link that is read back. Publishing also checks whose run it is. */
export const runUrl = z
  .string()
  .max(500)
  .regex(/^https?:\/\/[\w.:-]+(\/[\w-][\w.-]*\/[\w.-]+)\/actions\/runs\/\d+(\/attempts\/\d+)?$/)
  .optional()
  .catch(undefined);

export const testedSchema = z.object({ name: label, version: label, build: label, commit: commit.optional() });

export const caseSchema: z.ZodType<Case> = z.strictObject({
  program: programSchema,
  engineArgs: labels,
  oracle: z.enum(ORACLE_NAMES).optional(),
  expected: tuples.optional(),
});

const rows = z.record(identifier, tuples);

const answer = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('rows'), rows }),
  z.object({ kind: z.literal('rejected'), reason: z.enum(REJECTIONS), message: z.string() }),
  z.object({ kind: z.literal('crashed'), message: z.string() }),
  z.object({ kind: z.literal('timedOut') }),
]);

const exchange = z.object({ program: programSchema, answer });

export const findingSchema: z.ZodType<ReportedFinding> = z.object({
  id,
  fingerprint: id,
  kind: z.enum(KINDS),
  origin: z.enum(ORIGINS),
  exposed: z.literal(true).optional(),
  proof: z.object({ reason: z.enum(PROOF_REASONS), program: programSchema, head: answer, base: answer }).optional(),
  flaky: z.boolean(),
  reruns: z.object({ failed: count, total: count }),
  hits: count,
  firstSeenSeconds: seconds,
  features: labels,
  blame: labels,
  message: z.string().optional(),
  stack: labels.optional(),
  needs: labels,
  traits: z.object({ families: labels, marks: labels, features: labels }).optional(),
  source: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('generated'), seed: count, index: count }),
    z.object({ kind: z.literal('file'), path: z.string() }),
    z.object({ kind: z.literal('startup'), feature: label }),
    z.object({ kind: z.literal('replay') }),
  ]),
  partlyReduced: z.boolean(),
  case: caseSchema,
  original: programSchema,
  table: z.array(
    z.object({ references: z.array(exchange), optimized: exchange.optional(), expected: rows, failed: z.boolean() }),
  ),
  engine: testedSchema,
  runUrl,
  firstBad: commits.optional(),
});

/** `finding.json`. */
export const findingFileSchema = z
  .looseObject({ format: z.literal(FORMAT) })
  .transform((file): unknown => file)
  .pipe(findingSchema);
