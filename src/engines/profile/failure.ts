import { type Answer, rejected } from '../engine.js';
import type { Exited } from '../process.js';
import type { Definition } from './schema.js';

/** How a shell reports that its child died of SIGILL, SIGTRAP, SIGABRT, SIGBUS, SIGFPE or SIGSEGV. */
const SIGNAL_CODES = [132, 133, 134, 135, 136, 139];
const KEPT_CHARACTERS = 2000;

/** What a run said. Of a long text both ends are kept, since the cause comes before a backtrace but after warnings. */
export function complaintOf({ stdout, stderr }: Exited): string {
  const text = stderr.trim() || stdout.trim();
  return text.length > 2 * KEPT_CHARACTERS
    ? `${text.slice(0, KEPT_CHARACTERS)}\n…\n${text.slice(-KEPT_CHARACTERS)}`
    : text;
}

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
