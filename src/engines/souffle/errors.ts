import type { Program } from '../../datalog/program.js';
import { termsOf } from '../../datalog/traverse.js';
import { type Answer, rejected } from '../engine.js';

interface ExpectedError {
  readonly name: string;
  readonly pattern: RegExp;
  /** Without one of these functors in the program, the same message is a crash. */
  readonly functors?: readonly string[];
}

/** Errors that a well-formed program may meet. The first that matches names the error. */
const EXPECTED_ERRORS: readonly ExpectedError[] = [
  { name: 'a symbol that is not a number', pattern: /^error: wrong string provided by/m },
  { name: 'division by zero', pattern: /^Floating-point arithmetic exception signal/m, functors: ['div', 'mod'] },
  { name: 'a relation too wide for the interpreter', pattern: /Requested arity not yet supported/ },
  { name: 'out of memory', pattern: /std::bad_alloc/ },
  {
    // Plans are checked last, against whatever the passes have made of the rule.
    name: 'a plan for a rule that was rewritten',
    pattern: /^Error: (Ignored execution plan|Invalid execution order in plan \(expected|execution plan for version)/m,
  },
];

/** Where a relation may be inlined, which plans fit a rule, which structures fit a relation, and how wide one may be. */
export const LIMITS_OF_HINTS =
  /Cannot inline|cannot be inlined|a plan for|execution (plan|order)|qualifier already set|btree|must not be a nullary|too wide/;

/** Soufflé catches these signals, names them, and exits with 1. */
const CAUGHT_SIGNAL = /^(Segmentation violation|Floating-point arithmetic exception|Unknown) signal/m;
const REFUSAL = /^\d+ errors generated, evaluation aborted|^failed to locate souffle-compile|^unable to execute tool/m;
/** Soufflé aborts on most of these, which is still no crash. */
export const BAD_OPTION = /Error: (Unknown command line option|Only one argument allowed).*|\S+ may only be set to.*/;

/** A diagnostic is a line of its own, and then perhaps a line of source and one that points into it. */
const WARNING = /^warning: .*\n?(.*\n-*\^-*\n?)?/gim;
const VARIABLE_NAME = /(?<=^variable not grounded): *(\S*).*/m;
/** With no place in the file, the program had passed the semantic check, and a later pass broke it. */
const UNGROUNDED_BY_A_PASS = /^Error: Ungrounded variable (\S+)$/m;
const MAX_MESSAGE = 2000;

/** What a run that did not end well means. */
export function classifyFailure(stderr: string, signalled: boolean, program: Program): Answer {
  const text = stderr
    .replace(WARNING, '')
    .replace(VARIABLE_NAME, (_, name: string) => stemOf(name))
    .trim();
  const expected = EXPECTED_ERRORS.find(
    ({ pattern, functors }) => pattern.test(text) && (!functors || calls(program, functors)),
  );
  if (expected) return rejected('expected', expected.name);
  const badOption = BAD_OPTION.exec(text)?.[0];
  if (badOption !== undefined) return rejected('invalid', badOption);

  // The rule that follows a caught signal is a good clue. It gets lines of its own, since a crash is known by its first.
  const caught = CAUGHT_SIGNAL.exec(text);
  if (caught) {
    const rule = text.slice(caught.index + caught[0].length).replace(/^[.\s]+/, '');
    return { kind: 'crashed', message: `${caught[0]}\n${rule}`.trim().slice(0, MAX_MESSAGE) };
  }
  if (signalled) return { kind: 'crashed', message: text.slice(-MAX_MESSAGE) };
  const ungrounded = UNGROUNDED_BY_A_PASS.exec(text)?.[1];
  if (ungrounded !== undefined)
    return rejected('internal', `Ungrounded variable, after the semantic check${stemOf(ungrounded)}`);
  if (REFUSAL.test(text)) return rejected('invalid', text.slice(0, MAX_MESSAGE));
  const compilerError = /\berror: .*/.exec(text)?.[0];
  if (compilerError !== undefined && text.includes('failed to compile C++'))
    return rejected('internal', `failed to compile C++ sources: ${compilerError}`.slice(0, MAX_MESSAGE));
  return rejected('internal', text.slice(0, MAX_MESSAGE) || 'Soufflé failed with no message');
}

/**
 * A variable's name would make each case of one crash look new. But where a pass made the name up, as in `@abdul3`
 * or `+underscore_0`, its stem says which pass did, and tells apart the many causes of one assertion.
 */
function stemOf(name: string): string {
  const stem = name.match(/[@+%<][a-z]+/g)?.at(-1);
  return stem === undefined ? '' : `: ${stem}`;
}

const calls = ({ rules }: Program, functors: readonly string[]) =>
  rules.some((rule) => termsOf(rule).some((term) => term.kind === 'call' && functors.includes(term.name)));
