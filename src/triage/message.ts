import type { Program } from '../datalog/program.js';
import type { Failure } from '../oracle/failure.js';
import { type Fault, faultOf } from '../support/traceback.js';

const ASSERTION = /assert|panick/i;
const TROUBLE = /error|fatal|exception|unreachable|terminate|violation|what\(\)/i;
const QUOTED = /"[^"]*"|'[^']*'|`[^`]*`/g;
/** The day and month of C's `asctime`. Its numbers are masked like any other. */
const DATE = /\b(Mon|Tue|Wed|Thu|Fri|Sat|Sun) [A-Z][a-z]{2}(?= +\d)/g;
const MAX_LENGTH = 200;

/** The line of an engine's message that names the fault, without what differs from one program to the next. */
export function normalise(message: string, program: Pick<Program, 'relations'>): string {
  const fault = faultOf(message.slice(0, 20_000));
  if (fault) return maskedFault(fault, program);
  const lines = message
    .slice(0, 20_000)
    .replace(/:\n\s*(?=\S)/g, (newline, at: number, all: string) =>
      /panicked at \S+$/.test(all.slice(0, at)) ? ': ' : newline,
    )
    .split('\n')
    .map((line) => line.slice(0, 2000).trim())
    .filter(Boolean);
  const at = lines.findIndex((line) => ASSERTION.test(line));
  // A bare heading, such as "ASSERTION VIOLATION", has its file and condition on the next lines.
  const asserted = at < 0 ? undefined : lines.slice(at, at + (lines[at]?.includes(':') ? 1 : 4)).join(' ');
  const line =
    asserted ??
    lines.find((own) => own.includes('what()')) ??
    lines.find((own) => TROUBLE.test(own)) ??
    lines.at(-1) ??
    '';
  // An assertion's quoted text is fixed in the engine's source, and so is a sentence. Any other is likely to be ours.
  return masked(
    asserted ? assertionOf(line, lines[at - 1]) : line.replace(QUOTED, (text) => (isSentence(text) ? text : '_')),
    program,
  );
}

const isSentence = (text: string) => text.split(' ').length > 3;

/** The exception's type is kept whole. If masking leaves no word of its message, the function that raised it is added. */
function maskedFault({ type, message, place }: Fault, program: Pick<Program, 'relations'>): string {
  // Quoted text with brackets is a piece of the program. Only a quote that starts a word opens one.
  const quoted = new RegExp(`(?<!\\w)(?:${QUOTED.source})`, 'g');
  const unquoted = message.replace(quoted, (text) => (isSentence(text) && !/[([]/.test(text) ? text : '_'));
  // The names of types stay, and so do the ends of "can't" and "it's".
  const said = masked(unquoted, program, /^([iuf](8|16|32|64|128)|[st])$/);
  const text = /\p{L}{2}/u.test(said) ? `${type}: ${said}` : place ? `${type} in ${place}` : type;
  return text.slice(0, MAX_LENGTH);
}

/** Without folders, line numbers, numbers and the program's names. Words that match `kept` stay. */
function masked(line: string, { relations }: Pick<Program, 'relations'>, kept?: RegExp): string {
  const names = new Set(relations.map(({ name }) => name));
  const varies = (word: string) => (/^-?\w$|\d/.test(word) || names.has(word)) && !kept?.test(word);
  return line
    .replace(DATE, '_')
    .replace(/(?<![\w./~+@-])[\w./~+@-]*\//g, '')
    .replace(/:\d+(:\d+)?/g, '')
    .replace(/-?\b\w+\b(\.\d+)?/g, (word) => (varies(word) ? '_' : word))
    .replace(/_([\s,_]*_)/g, '_')
    .replace(/\s+/g, ' ')
    .slice(0, MAX_LENGTH);
}

/**
 * C's `assert` names the binary and the function, which vary between builds. If its condition has
 * a text, that names the fault, wherever in the file it is checked. If the line before repeats that
 * text and goes on, the engine has said more about the fault.
 */
function assertionOf(line: string, before = ''): string {
  const [, file, condition] = /^[^:]+: ([^:\s]+):\d+: .*: Assertion `(.*)' failed/.exec(line) ?? [];
  if (!file || !condition) return line;
  const text = /"([^"]{8,})"/.exec(condition)?.[1];
  return `${file}: assertion failed: ${text === undefined ? condition : `"${before.startsWith(text) ? before : text}"`}`;
}

export const messageFor = ({ answer, program, kind }: Failure): string | undefined =>
  kind !== 'mismatch' && 'message' in answer ? normalise(answer.message, program) : undefined;

/** Whether a message names a place or a condition, as a bare signal does not. */
export const isTelling = (message: string | undefined): boolean =>
  message !== undefined && (ASSERTION.test(message) || !/SIG[A-Z]+|signal|segmentation/i.test(message));

/** An engine or a shell may catch a signal, and name it in words. */
const SIGNALS = Object.entries({
  SIGSEGV: /SIGSEGV|segmentation/i,
  SIGFPE: /SIGFPE|floating.point (arithmetic )?exception/i,
  SIGBUS: /SIGBUS|bus error/i,
  SIGILL: /SIGILL|illegal instruction/i,
});

/** A message in the form in which it is compared with others: every spelling of a signal is its name. */
export function symptomOf(message: string | undefined): string | undefined {
  if (message === undefined || isTelling(message)) return message;
  return SIGNALS.find(([, spelling]) => spelling.test(message))?.[0] ?? message;
}
