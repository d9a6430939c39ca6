import { type Document, type ErrorCode, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import type { z } from 'zod';
import { messageOf, SetupError } from '../../support/errors.js';
import { inconsistencies, type Problem } from './consistency.js';
import { type Definition, profileSchema } from './schema.js';

const MAX_CHARACTERS = 200_000;
const MAX_PROBLEMS = 10;
const SECTIONS = [
  'syntax',
  'types',
  'features',
  'functors',
  'predicates',
  'aggregates',
  'head-aggregates',
  'errors',
  'hints',
  'switches',
  'aim',
];
const QUOTE_IT = 'Put a template or a pattern in single quotes.';

/** A profile that has passed every check, and the way back to its text. */
export interface Source {
  readonly definition: Definition;
  /** `file:line` of a key, or of the nearest section above it that the file has. */
  at(...path: readonly PropertyKey[]): string;
  /** Whether the file itself gives the key, which otherwise has its default. */
  has(...path: readonly string[]): boolean;
}

/** @throws SetupError with the file, line and cause of each mistake. */
export function readSource(text: string, file: string): Source {
  if (text.length > MAX_CHARACTERS)
    throw new SetupError(`${file}: a profile has at most ${MAX_CHARACTERS} characters.`);
  const lines = new LineCounter();
  const document = parseDocument(text, { lineCounter: lines, prettyErrors: false, logLevel: 'error', merge: true });
  const place = (offset: number) => `${file}:${Math.max(1, lines.linePos(offset).line)}`;
  const at = (...path: readonly PropertyKey[]) => place(offsetOf(document, path));

  const [error] = document.errors;
  if (error) {
    const [offset] = error.pos;
    const advice = adviceOn(text.split('\n')[lines.linePos(offset).line - 1] ?? '', error.code);
    throw new SetupError(`${place(offset)}: this is not valid YAML: ${error.message}. ${advice}`.trim());
  }
  if (!isMap(document.contents)) throw new SetupError(`${place(0)}: expected keys such as "title: My engine".`);
  const result = profileSchema.safeParse(withoutEmptySections(dataOf(document, file)), { reportInput: true });
  const problems = result.success ? [...inconsistencies(result.data)] : problemsOf(result.error.issues, []);
  if (result.success && problems.length === 0)
    return { definition: result.data, at, has: (...path) => document.hasIn(path) };
  throw new SetupError(
    problems
      .slice(0, MAX_PROBLEMS)
      .map(({ path, message }) => `${at(...path)}: ${path.join('.')}: ${message}`)
      .join('\n'),
  );
}

function adviceOn(line: string, code: ErrorCode): string {
  if (/^ *\t/.test(line)) return 'Indent with spaces, not tabs.';
  if (line.includes('\u00A0')) return 'The line has a no-break space: type a plain one.';
  if (line.startsWith('```')) return 'Remove the Markdown fence.';
  return ['DUPLICATE_KEY', 'MULTIPLE_DOCS', 'BAD_INDENT'].includes(code) ? '' : QUOTE_IT;
}

function dataOf(document: Document, file: string): unknown {
  try {
    return document.toJS();
  } catch (error) {
    throw new SetupError(`${file}: this is not valid YAML: ${messageOf(error)}. ${QUOTE_IT}`);
  }
}

/** A section whose keys are all commented out reads as null, and means the same as no section. */
const withoutEmptySections = (data: unknown): unknown =>
  Object.fromEntries(
    Object.entries(data as object).filter(([key, value]) => value !== null || !SECTIONS.includes(key)),
  );

function offsetOf(document: Document, path: readonly PropertyKey[]): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const key of path) {
    const pair = isMap(node) && node.items.find((item) => isScalar(item.key) && String(item.key.value) === String(key));
    const item: unknown = isSeq(node) ? node.items[Number(key)] : undefined;
    const start = pair ? pair.key : item;
    if (!isNode(start)) break;
    offset = start.range?.[0] ?? offset;
    node = pair ? pair.value : item;
  }
  return offset;
}

type Issue = z.core.$ZodIssue;

/** Unknown keys come first, since a misspelt key is also the cause of a missing one. */
function problemsOf(issues: readonly Issue[], parent: readonly PropertyKey[]): Problem[] {
  const rank = (issue: Issue) => Number(issue.code !== 'unrecognized_keys');
  return issues
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((issue) => {
      const path = [...parent, ...issue.path];
      if (issue.code === 'unrecognized_keys') return [{ path: [...path, issue.keys[0] ?? ''], message: issue.message }];
      if (issue.code !== 'invalid_union') return [{ path, message: causeOf(issue) }];
      return problemsOf(issue.errors.find(hasRightShape) ?? issue.errors.at(-1) ?? [], path);
    });
}

/** Of the forms that a key may take, whether this is the one that its author meant. */
const hasRightShape = (issues: readonly Issue[]): boolean =>
  !issues.some(
    (issue) =>
      issue.path.length === 0 &&
      (issue.code === 'invalid_type' || (issue.code === 'invalid_union' && !issue.errors.some(hasRightShape))),
  );

const SHAPES: Readonly<Record<string, string>> = {
  string: 'text',
  object: 'a mapping of keys',
  record: 'a mapping of keys',
  array: 'a list',
  boolean: 'true or false',
  int: 'a whole number',
};

function causeOf(issue: Issue): string {
  if (issue.code === 'invalid_value') return `it must be one of ${issue.values.join(', ')}.`;
  if (issue.code !== 'invalid_type') return issue.message;
  if (issue.input === undefined) return 'this key is required.';
  const wanted = `it must be ${SHAPES[issue.expected] ?? `a ${issue.expected}`}.`;
  if (issue.expected === 'object' && issue.input === null) return `${wanted} Write {} for all the defaults.`;
  if (issue.expected === 'string' && issue.input === null)
    return 'it has no value. If the value starts with #, put it in single quotes.';
  // Unquoted, YAML reads `{atom}` as a mapping.
  return issue.expected === 'string' && typeof issue.input === 'object' ? `${wanted} ${QUOTE_IT}` : wanted;
}
