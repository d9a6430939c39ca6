import { messageOf, SetupError } from '../support/errors.js';
import { interruptSignal } from '../support/interrupt.js';
import type { Verdict } from './verdict.js';

/** The life of the process, for both entry points: signals, errors and the exit code. */
export async function main(
  work: (signal: AbortSignal) => Promise<Verdict>,
  announce: (verdict: Required<Verdict>) => void,
): Promise<void> {
  const finish = ({ code, reason }: Verdict) => {
    if (reason !== undefined) announce({ code, reason });
    process.exitCode = code;
  };
  const abort = (verdict: Verdict) => {
    finish(verdict);
    process.exit();
  };
  // Node's own exit code for these is 1, which would read as a finding.
  process.on('uncaughtException', (error) => abort(failure(error)));
  // A reader that has seen enough, such as `head`, must not cost the run its results.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  const signal = interruptSignal(() =>
    abort({ code: 2, reason: 'The run was interrupted, and did not stop in time.' }),
  );
  // Stands if the event loop runs dry with the work unfinished.
  process.exitCode = 2;
  finish(await work(signal).catch(failure));
}

function failure(error: unknown): Verdict {
  if (error instanceof SetupError) return { code: 2, reason: error.message };
  const isDebugging = Boolean(process.env['CROSSRULE_DEBUG'] || process.env['RUNNER_DEBUG']);
  const detail = isDebugging && error instanceof Error ? error.stack : undefined;
  const remedy = 'This is a bug in crossrule. Please report it, with the output under CROSSRULE_DEBUG=1.';
  return { code: 2, reason: detail ?? `${messageOf(error)}\n${remedy}` };
}
