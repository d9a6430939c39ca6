import { type Answer, rejected } from '../engine.js';
import { bothEnds, type Exited } from '../process.js';
import type { Definition } from './schema.js';

/** How a shell reports that its child died of SIGILL, SIGTRAP, SIGABRT, SIGBUS, SIGFPE or SIGSEGV. */
const SIGNAL_CODES = [132, 133, 134, 135, 136, 139];

export const complaintOf = ({ stdout, stderr }: Exited): string => bothEnds(stderr.trim() || stdout.trim());

/** The answer of a run that failed, or undefined if it succeeded. */
export function failureOf(exited: Exited, { errors, answer }: Definition): Answer | undefined {
  const { code, stdout, stderr } = exited;
  const shows = (signs: readonly (number | RegExp)[]) =>
    signs.some((sign) => (typeof sign === 'number' ? sign === code : sign.test(stderr) || sign.test(stdout)));
  const message = complaintOf(exited) || `exit code ${code}, and no message`;

  for (const reason of ['expected', 'ambiguous', 'invalid'] as const) {
    if (shows(errors[reason])) return rejected(reason, message);
  }
  if (shows(errors.crash)) return { kind: 'crashed', message };
  if (answer['exit-codes'].includes(code)) return undefined;
  if (SIGNAL_CODES.includes(code)) return { kind: 'crashed', message };
  // Unless the profile says what a syntax error looks like, this may be one, and is not held against the engine.
  if (errors.invalid.length === 0) return rejected('invalid', `exit code ${code}: ${message}`);
  return rejected('internal', `exit code ${code}: ${message}`);
}
