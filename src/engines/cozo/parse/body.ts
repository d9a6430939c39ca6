import {
  atom,
  type Comparator,
  compare,
  type Literal,
  type Term,
  variable,
  WILDCARD,
} from '../../../datalog/program.js';
import type { Cursor } from '../../parsing/cursor.js';
import { checkLength } from '../../parsing/limits.js';
import { PREDICATES } from '../functions.js';
import { isOperator, readTerm, readTerms } from './term.js';
import { readName } from './tokens.js';

/** What a body needs to know of the script around it. */
export interface Scope {
  /** The names of a stored relation's columns. */
  columnsOf(stored: string): readonly string[] | undefined;
  /** Called for each atom, which may come before its relation's rules. */
  use(atom: { name: string; arity: number; stored: boolean; line: number }): void;
  /** Called before the first statement of a block, and after each. */
  endStatement(): void;
}

const COMPARISONS = new Map(Object.entries<Comparator>({ eq: '==', neq: '!=', lt: '<', le: '<=', gt: '>', ge: '>=' }));
const PREDICATE_NAMES = new Set(PREDICATES.map(({ name }) => name));

export function readBody(cursor: Cursor, scope: Scope): Literal[] {
  const parts: Literal[][] = [];
  do {
    const branches = cursor.separated('or', () => readConjunct(cursor, scope));
    parts.push(branches.length > 1 ? [{ kind: 'or', branches }] : branches[0]);
    checkLength(parts.length, cursor.line);
  } while (cursor.accept(',') && !cursor.done && !cursor.at('?', ':', ';', ')', '}'));
  return parts.flat();
}

/** One literal, or the several of a group. */
function readConjunct(cursor: Cursor, scope: Scope): Literal[] {
  const { line } = cursor;
  if (cursor.accept('not')) {
    const negated = negate(cursor.nested(() => readConjunct(cursor, scope)));
    return negated ?? cursor.fail('a unification cannot be negated', line);
  }
  if (cursor.at('(') && !isOperator(cursor.peekPastGroup().text))
    return cursor.enclosed('(', ')', () => readBody(cursor, scope));
  const second = cursor.peek().type === 'word' ? cursor.peek(1).text : undefined;
  if (cursor.at('*') || second === '[') return [readAtom(cursor, scope)];
  if (second !== '=' && second !== 'in') return [literalOf(readTerm(cursor))];
  const name = readName(cursor, 'a variable');
  const item = name === '_' ? WILDCARD : variable(name);
  cursor.next();
  const value = readTerm(cursor);
  return [second === '=' ? compare(item, '=', value) : { kind: 'member', item, list: value }];
}

function readAtom(cursor: Cursor, scope: Scope): Literal {
  const { line } = cursor;
  const stored = cursor.accept('*');
  const name = readName(cursor, "a relation's name");
  if (stored && cursor.at(':')) cursor.fail('reading an index by name is not supported');
  const columns = stored ? scope.columnsOf(name) : [];
  if (!columns) cursor.fail(`the stored relation ${name} is not created in this file`, line);
  const args = cursor.at('{') ? readNamedArguments(cursor, columns) : readTerms(cursor, '[', ']');
  scope.use({ name, arity: args.length, stored, line });
  return atom(name, args);
}

function readNamedArguments(cursor: Cursor, columns: readonly string[]): Term[] {
  const readPair = (): [string, Term] => {
    const column = readName(cursor, "a column's name");
    if (!columns.includes(column)) cursor.fail(`there is no column ${column}`);
    return [column, cursor.accept(':') ? readTerm(cursor) : variable(column)];
  };
  const given = new Map(cursor.list('{', '}', readPair, { trailing: true }));
  return columns.map((column) => given.get(column) ?? WILDCARD);
}

/** An expression that stands alone in a body. */
function literalOf(term: Term): Literal {
  if (term.kind === 'constant' && term.value.kind === 'bool') return test(term.value.text, []);
  if (term.kind !== 'call') return test('holds', [term]);
  const [left, right, ...others] = term.args;
  const op = COMPARISONS.get(term.name);
  if (op && left && right && others.length === 0) return compare(left, op, right);
  return PREDICATE_NAMES.has(term.name) ? test(term.name, term.args) : test('holds', [term]);
}

const test = (name: string, args: readonly Term[], negated = false): Literal => ({ kind: 'test', name, args, negated });

/** By De Morgan's laws, as Cozo does it. Nothing if it meets a unification. */
function negate(body: readonly Literal[]): Literal[] | undefined {
  const branches = body.map(negateLiteral);
  if (!branches.every((branch) => branch !== undefined)) return undefined;
  return branches.length > 1 ? [{ kind: 'or', branches }] : branches[0];
}

function negateLiteral(literal: Literal): Literal[] | undefined {
  switch (literal.kind) {
    case 'atom':
    case 'test':
      return [{ ...literal, negated: !literal.negated }];
    case 'compare': {
      const name = [...COMPARISONS].find(([, op]) => op === literal.op)?.[0];
      return name ? [test('holds', [{ kind: 'call', name, args: [literal.left, literal.right] }], true)] : undefined;
    }
    case 'member':
      return undefined;
    case 'or': {
      const parts = literal.branches.map(negate);
      return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
    }
  }
}
