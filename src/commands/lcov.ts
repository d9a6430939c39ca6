// Gets the LCOV report that the `coverage` setting stands for.
import { readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { runScript } from '../build/script.js';
import { hasRecords } from '../coverage/lcov.js';
import { SetupError } from '../support/errors.js';
import type { Log } from '../support/log.js';

export interface LcovOptions {
  readonly folder: string;
  readonly timeoutMs: number;
  readonly log: Log;
  readonly signal: AbortSignal;
  readonly maxBytes?: number;
}

const MIB = 1024 * 1024;
/** Half of the longest string that Node can hold. */
const MAX_BYTES = 256 * MIB;
/** How much of a command's output a message quotes. */
const QUOTED_CHARACTERS = 300;
const MAX_PATH_LENGTH = 4096;

/**
 * @param setting A command that prints the report or its path, or the path itself.
 * @throws SetupError with the cause.
 */
export async function readLcov(setting: string, options: LcovOptions): Promise<string> {
  const { folder, maxBytes = MAX_BYTES } = options;
  if (/^\S+\.(info|lcov)$/.test(setting)) return readReport(folder, setting, maxBytes);
  const output = await outputOf(setting, { ...options, maxBytes });
  if (hasRecords(output)) return output;
  const lastLine = output.trimEnd().slice(-MAX_PATH_LENGTH).split('\n').at(-1)?.trim();
  if (!lastLine) throw new SetupError('The coverage command printed nothing. Have it print LCOV, or the path of it.');
  if (await stat(resolve(folder, lastLine)).catch(() => undefined)) return readReport(folder, lastLine, maxBytes);
  throw new SetupError(
    `The coverage command printed neither LCOV nor the path of a file. It ends: ${lastLine.slice(-QUOTED_CHARACTERS)}`,
  );
}

async function outputOf(command: string, options: Required<LcovOptions>): Promise<string> {
  const { folder, timeoutMs, log, signal, maxBytes } = options;
  const overflow = new AbortController();
  const chunks: string[] = [];
  let [bytes, complaint] = [0, ''];
  const end = await log.section('Reading coverage', (write) =>
    runScript(command, {
      folder,
      timeoutMs,
      signal: AbortSignal.any([signal, overflow.signal]),
      onStdout(text) {
        bytes += Buffer.byteLength(text);
        if (bytes > maxBytes) overflow.abort();
        else chunks.push(text);
      },
      onStderr(text) {
        write(text);
        complaint = (complaint + text).slice(-QUOTED_CHARACTERS);
      },
    }),
  );
  if (overflow.signal.aborted) throw tooLarge(maxBytes);
  switch (end.kind) {
    case 'succeeded':
      return chunks.join('');
    case 'interrupted':
      throw new SetupError('The coverage command was interrupted.');
    case 'timedOut':
      throw new SetupError(`The coverage command took over ${timeoutMs / 1000} s. Raise build-timeout.`);
    case 'failed':
      throw new SetupError(
        `The coverage command failed (${end.cause}).${complaint && ` It ends: ${complaint.trim()}`}`,
      );
  }
}

async function readReport(folder: string, path: string, maxBytes: number): Promise<string> {
  const file = resolve(folder, path);
  const info = await stat(file).catch(() => undefined);
  // Reading a pipe or a device would never end.
  if (!info?.isFile()) throw new SetupError(`There is no LCOV file at ${path} in the head's checkout.`);
  if (info.size > maxBytes) throw tooLarge(maxBytes);
  return readFile(file, 'utf8');
}

const tooLarge = (maxBytes: number) =>
  new SetupError(`The LCOV report is over ${maxBytes / MIB} MiB. Leave system headers and functions out of it.`);
