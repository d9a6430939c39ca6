import { stripVTControlCharacters } from 'node:util';
import { SetupError } from '../../support/errors.js';
import { type Answer, rejected } from '../engine.js';

const MESSAGE_LENGTH = 2000;

const plain = (stderr: string) => stripVTControlCharacters(stderr).trim();

/** Why `ddlog` made no crate. */
export function compilerFailure(stderr: string): Answer {
  const message = plain(stderr).slice(0, MESSAGE_LENGTH);
  if (/module '\w+' imported by .* not found/.test(message))
    throw new SetupError("DDlog cannot find its library. Set DDLOG_HOME to the folder that holds DDlog's lib folder.");
  if (message.includes('Usage: ')) throw new SetupError('DDlog refuses its options. Check engine-args.');
  // Anything else is an uncaught exception of the compiler.
  return /^(\S+: )?error: /.test(message) ? rejected('invalid', message) : { kind: 'crashed', message };
}

/** An error in one of the two files that hold the translated program, in Cargo's short format. */
const GENERATED_ERROR = /^(?:types\/program|src\/lib)\.rs:\d+:\d+: (error.*)$/m;
/** It has no code, or that of an unclosed token. Its wording follows whatever text comes next, and would split one bug. */
const SYNTAX_ERROR = /^error(:|\[E07(48|58|6[2356])\])/;

/**
 * Why Cargo made no executable. DDlog has accepted the program by now, so Rust that does not compile
 * is its bug. A failure anywhere else, as in a dependency or the linker, says nothing about the program.
 */
export function cargoFailure(stderr: string): Answer {
  const text = plain(stderr);
  const [, error] = GENERATED_ERROR.exec(text) ?? [];
  if (error) {
    const cause = SYNTAX_ERROR.test(error) ? 'it is malformed' : error;
    return rejected('internal', `the generated Rust does not compile: ${cause}`);
  }
  const start = Math.max(0, text.search(/^(\S+: )?error\b/m));
  const cause = text.slice(start, start + MESSAGE_LENGTH);
  throw new SetupError(`Cargo cannot build DDlog's crates. Check that it can build a DDlog program by hand.\n${cause}`);
}

const DIVISION_BY_ZERO = /attempt to (divide by|calculate the remainder with a divisor of) zero/;
/** The command stream does not fit the program. */
const BAD_COMMAND = /^Error: "(Invalid input|Unknown (input |output )?relation|not an? |cannot convert)/;

/** Why the compiled program gave no rows. */
export function programFailure(stderr: string, crashed: boolean): Answer {
  // The number after a thread's name differs from run to run.
  const message = plain(stderr)
    .replace(/^(thread '.*') \(\d+\)/gm, '$1')
    .slice(0, MESSAGE_LENGTH);
  if (DIVISION_BY_ZERO.test(message)) return rejected('expected', 'division by zero');
  if (crashed) return { kind: 'crashed', message };
  return rejected(BAD_COMMAND.test(message) ? 'invalid' : 'internal', message);
}
