// What a run leaves in `out` when it stops before it has results, such as after a failed build.
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { blocks, fence } from './markdown.js';
import { readJsonFile } from './read-finding.js';
import { FORMAT } from './report.js';
import { clip, printable } from './text.js';

export const STOPPED_FILE = 'stopped.json';
const MAX_REASON = 8000;

const stoppedSchema = z.object({ engine: z.string().max(500), reason: z.string() });
export type Stopped = z.infer<typeof stoppedSchema>;

export async function writeStopped(out: string, stopped: Stopped): Promise<void> {
  const file = join(out, STOPPED_FILE);
  await mkdir(out, { recursive: true });
  // What is there may be a stranger's symbolic link.
  await rm(file, { force: true });
  await writeFile(file, `${JSON.stringify({ format: FORMAT, ...stopped }, null, 2)}\n`, { flag: 'wx' });
}

/** The file is untrusted. Undefined if it is damaged. */
export const readStopped = (file: string): Promise<Stopped | undefined> =>
  readJsonFile(file, stoppedSchema).catch(() => undefined);

/** For the pull request's comment and the job summary. */
export function stoppedText(reason: string | undefined, runUrl: string | undefined): string {
  return blocks(
    '## crossrule: this commit was not tested',
    reason === undefined ? 'The check failed before it had any results.' : 'The check stopped for this reason:',
    reason !== undefined && fence(clip(printable(reason), MAX_REASON)),
    runUrl !== undefined && `[The run](${runUrl}) has the whole log.`,
  );
}
