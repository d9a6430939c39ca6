// `coverage` in `report.json`, in both directions.
import { z } from 'zod';
import { type Coverage, LIMITING_SETTINGS, totalsOf } from '../../coverage/coverage.js';
import { label } from './finding.js';

/** The first three members are for the file's readers, and are worked out again when it is read back. */
export function coverageJson({ scope, files, unmeasured, off }: Coverage) {
  const changed = scope === 'change' ? files : [];
  const { executable, reached } = totalsOf(changed);
  return {
    changed: executable,
    reached,
    unreached: changed.flatMap(({ file, unreached: lines }) => (lines.length > 0 ? [{ file, lines }] : [])),
    ...{ unmeasured, scope, off },
    // As a list, each of a whole engine's line numbers would take a line of the file.
    files: files.map((file) => ({ ...file, reached: file.reached.join(' '), unreached: file.unreached.join(' ') })),
  };
}

/** A path within the repository. A link made of it cannot lead out. */
const path = z
  .string()
  .max(4096)
  .refine((text) => text.split('/').every((step) => !['', '.', '..'].includes(step)));

const lines = z
  .string()
  .transform((text) => (text === '' ? [] : text.split(' ').map(Number)))
  .refine((numbers) => numbers.every((line) => Number.isSafeInteger(line) && line > 0));

export const coverageSchema: z.ZodType<Coverage> = z.object({
  scope: z.enum(['change', 'all']),
  files: z.array(z.object({ file: path, reached: lines, unreached: lines, features: z.array(label).max(1000) })),
  unmeasured: z.array(path),
  off: z.array(z.object({ feature: label, setting: z.enum(LIMITING_SETTINGS) })).max(1000),
});

/** The members of `report.json` that hold coverage. If they are damaged, the run's findings are still read. */
export function readCoverage({ coverage, coverageError }: { coverage?: unknown; coverageError?: unknown }) {
  const read = z.object({ coverage: coverageSchema.optional(), coverageError: label.optional() });
  const damaged = { coverage: undefined, coverageError: 'The coverage in a report.json is damaged.' };
  const { data = damaged } = read.safeParse({ coverage, coverageError });
  return { coverage: data.coverage, coverageError: data.coverageError };
}
