// Other forms of the statements around the rules. Each takes the lines of a listing's usual form.
import type { TypeDeclaration } from '../../../datalog/types.js';
import { identifier } from '../operators.js';

/** The words of a `statement-syntax` hint. */
export const STATEMENT_SYNTAX: readonly string[] = ['lists', 'input-qualifier', 'old-types', 'pragmas', 'include'];

const LISTABLE = /^(\.decl|\.input|\.output) ([^\s(]+)(.*)$/s;

/** Joins the declarations and directives that differ only in their relation, as in `.decl a, b(x: number)`. */
export function listed(lines: readonly string[]): string[] {
  const groups = new Map<string, { start: string; names: string[]; end: string }>();
  for (const line of lines) {
    const [, start = '', name = '', end = ''] = LISTABLE.exec(line) ?? [];
    groups.set(start + end, { start, names: [...(groups.get(start + end)?.names ?? []), name], end });
  }
  return [...groups.values()].map(({ start, names, end }) => `${start} ${names.join(', ')}${end}`);
}

/** The deprecated form of a subtype of `number` or `symbol`. */
export function oldDeclaration(type: TypeDeclaration): string | undefined {
  if (type.kind !== 'subtype' || (type.of !== 'number' && type.of !== 'symbol')) return undefined;
  return `.${type.of}_type ${identifier(type.name)}`;
}

/** The options that a program can set for itself, as its pragmas, and the others. */
export function asPragmas(options: readonly string[]): { pragmas: string[]; rest: string[] } {
  const settable = /^--(?:pragma=)?(magic-transform|magic-transform-exclude|inline-exclude|RamSIPS)[=:](.*)$/;
  return {
    pragmas: options.filter((own) => settable.test(own)).map((own) => own.replace(settable, '.pragma "$1" "$2"')),
    rest: options.filter((own) => !settable.test(own)),
  };
}

const INCLUDED_FILE = 'included.dl';

/** Puts the lines into a file that is read once, and gives the lines that include it twice. */
export function included(lines: readonly string[], files: Record<string, string>): string[] {
  if (lines.length === 0) return [];
  files[INCLUDED_FILE] = ['.once', ...lines, ''].join('\n');
  return Array<string>(2).fill(`.include "${INCLUDED_FILE}"`);
}

const ANNOTATIONS = ['/// It is documented.', '@[note]', '@[note = "text"]', '@[note(a, [1, 2.5], {min x})]'];

/** An annotation before each statement. */
export const annotated = (statements: readonly string[]): string[] =>
  statements.flatMap((statement, index) => [ANNOTATIONS[index % ANNOTATIONS.length] ?? '', statement]);
