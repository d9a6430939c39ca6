import { closeSync, constants, ftruncateSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { messageOf, SetupError } from '../support/errors.js';

const open = new Set<Scratch>();

process.on('exit', () => {
  for (const scratch of open) scratch.remove();
});

/** A temporary folder. It goes away with `remove`, or when the process exits. */
export class Scratch {
  readonly path: string;

  constructor(parent?: string) {
    this.path = guarded(() => mkdtempSync(resolve(parent || tmpdir(), 'crossrule-')));
    open.add(this);
  }

  /** Synchronous, since the files are tiny and the thread pool would cost more than the write. */
  write(files: Readonly<Record<string, string>>): void {
    guarded(() => {
      for (const [name, text] of Object.entries(files)) {
        // Emptying or removing the old file would cost several times as much as writing over it.
        const file = openSync(join(this.path, name), constants.O_WRONLY | constants.O_CREAT);
        try {
          writeFileSync(file, text);
          ftruncateSync(file, Buffer.byteLength(text));
        } finally {
          closeSync(file);
        }
      }
    });
  }

  remove(): void {
    open.delete(this);
    try {
      rmSync(this.path, { recursive: true, force: true, maxRetries: 2 });
    } catch {
      // A build may leave files of another owner, as Docker does. That must not fail the run.
    }
  }
}

function guarded<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new SetupError(`Cannot write to the temporary folder: ${messageOf(error)}. Free some space, or set TMPDIR.`);
  }
}
