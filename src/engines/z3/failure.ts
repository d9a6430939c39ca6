import { type Answer, rejected } from '../engine.js';
import type { Exited } from '../process.js';

/** Errors that a well-formed program may meet. */
const EXPECTED_ERRORS = {
  outOfMemory: /out of memory|max\. memory exceeded|memory bounds exceeded/i,
  filterBeyondDocRelations: /Guard expression is not handled/,
  operationBeyondTheseRelations: /trying to perform unsupported \w+ on relations of kinds/,
  quantifierFromFixUnboundVars: /cannot process quantifier in rule/,
};

/** Refusals of the program or its options. In SMT-LIB, those that name a position come from the parser. */
const INVALID =
  /failed to parse file|^\(error "line \d+|not stratified|Illegal head|(unknown|invalid) (parameter|module|command line)/im;

/** The sign of a lexer that takes each letter for its character code. */
const DIGITS_FOR_A_NAME = /^domain name at line \d+ '\d+'/;
const NO_DATALOG_FORMAT = 'This Z3 cannot read its Datalog format at all, as from release 4.13.3. SMT-LIB still works.';

/** Z3 checks its invariants in release builds too, and exits rather than abort. */
const BROKEN_INVARIANT = /^(ASSERTION VIOLATION|UNEXPECTED CODE WAS REACHED|NOT IMPLEMENTED YET)/m;
const BOILERPLATE = /^(Please file an issue|(Z3 )?\d+(\.\d+){3}|\(C\)ontinue)/;
const MAX_MESSAGE = 2000;

/** What went wrong in a run that ended by itself, if anything did. */
export function failureOf({ code, stdout, stderr }: Exited): Answer | undefined {
  // Z3 carries on after an error in SMT-LIB, so only the first one names a cause.
  const complaint = /^(\(error "[^"]*"\)|unknown\n.*|OUT OF MEMORY!)/m.exec(stdout)?.[0];
  // A file in the Datalog format that does not parse still gives exit code 0.
  if (code === 0 && complaint === undefined && !/^ERROR/m.test(stderr)) return undefined;
  const lines = [complaint ?? '', ...stderr.split('\n')].filter((line) => line && !BOILERPLATE.test(line));
  const message = lines.join('\n').slice(0, MAX_MESSAGE) || `exit code ${code}`;
  if (DIGITS_FOR_A_NAME.test(message)) return rejected('invalid', `${NO_DATALOG_FORMAT}\n${message}`);
  if (INVALID.test(message)) return rejected('invalid', message);
  if (Object.values(EXPECTED_ERRORS).some((error) => error.test(message))) return rejected('expected', message);
  return BROKEN_INVARIANT.test(stderr) ? { kind: 'crashed', message } : rejected('internal', message);
}
