// The hint `as-written` holds a file's own statements. A stored case is untrusted, so its text is
// parsed again, and runs only if it says just what the program says.
import { isDeepStrictEqual } from 'node:util';
import { memoized } from '../../datalog/collections.js';
import { prune } from '../../datalog/edit.js';
import type { HintRule } from '../../datalog/language.js';
import type { Hint, Program } from '../../datalog/program.js';
import { Declined } from '../../support/errors.js';
import type { ParsedProgram } from '../engine.js';
import { NO_MAGIC, NO_MAGIC_OPTION } from './hints.js';
import { parseScript } from './parse/script.js';
import type { Script } from './print.js';

const AS_WRITTEN = 'as-written';

/**
 * Cozo reads a comment even within double quotes, and would then see other tokens than crossrule does.
 * A fixed rule or a system operation could reach a file, so none may stand even in what looks like a string.
 */
const isUnsafe = (text: string) => (text.includes('"') && /#|\/\*/.test(text)) || /<~|::(?! ?index create)/.test(text);

const read = memoized(({ text = '' }: Hint) => {
  try {
    const parsed = isUnsafe(text) ? undefined : parseScript(text);
    return parsed?.script.text === text ? parsed : undefined;
  } catch (error) {
    if (error instanceof Declined) return undefined;
    throw error;
  }
});

/** `no-magic` can be added to any text, and a relation that nothing reads changes no answer. */
const essenceOf = (program: Program): Program => ({
  ...prune(program),
  hints: program.hints.filter(({ name }) => name !== AS_WRITTEN && name !== NO_MAGIC.name),
});

function describes(hint: Hint, program: Program): boolean {
  const parsed = read(hint);
  return parsed !== undefined && isDeepStrictEqual(essenceOf(parsed.program), essenceOf(program));
}

/** Reads a file, and keeps its text as a hint. */
export function parseWritten(source: string): ParsedProgram {
  const { program, lines, script } = parseScript(source);
  const hints = isUnsafe(script.text) ? program.hints : [...program.hints, { name: AS_WRITTEN, text: script.text }];
  return { program: { ...program, hints }, lines };
}

/** The program's own text, if it has one that is still true. */
export function writtenScript(program: Program): Script | undefined {
  const hint = program.hints.find(({ name }) => name === AS_WRITTEN);
  const script = hint && describes(hint, program) ? read(hint)?.script : undefined;
  if (!script) return undefined;
  const option = program.hints.some(({ name }) => name === NO_MAGIC.name) ? `\n${NO_MAGIC_OPTION}` : '';
  return { ...script, text: `${script.text.replace(/(\n\})?$/, `${option}$1`)}\n` };
}

export const WRITTEN: HintRule = {
  name: AS_WRITTEN,
  scope: 'program',
  chance: 0,
  spelling: true,
  allows: (hint, program) => hint.value === undefined && describes(hint, program),
  reread(text, program) {
    const hint = { name: AS_WRITTEN, text };
    const shorter = read(hint)?.program;
    const options = program.hints.filter(({ name }) => name === NO_MAGIC.name);
    return shorter && { ...shorter, hints: [...shorter.hints, ...options, hint] };
  },
};
