import type { Term } from '../../datalog/program.js';
import { variablesIn } from '../../datalog/traverse.js';
import { isInteger } from '../../datalog/values.js';
import { FUNCTORS, PREDICATES } from './functors.js';
import { lacks, printAtom, printPack, printType, printValue, variableName } from './spelling.js';

/** Infix operators, loosest first. */
const LEVELS: readonly Readonly<Record<string, string>>[] = [
  { lor: 'or' },
  { land: 'and' },
  { bor: '|' },
  { bxor: '^' },
  { band: '&' },
  { '=': '==', '==': '==', '!=': '!=', '<': '<', '<=': '<=', '>': '>', '>=': '>=' },
  { cat: '++' },
  { shl: '<<', shr: '>>' },
  { add: '+', sub: '-' },
  { mul: '*', div: '/', mod: '%' },
];
const PREFIX = LEVELS.length;
export const ATOMIC = PREFIX + 1;

const INFIX = new Map(
  LEVELS.flatMap((operators, level) => Object.entries(operators).map(([name, sign]) => [name, { sign, level }])),
);
const PREFIXES = new Map(Object.entries({ neg: '-', bnot: '~', lnot: 'not ' }));
const CASTS = new Map(Object.entries({ as_signed: 's64', as_unsigned: 'u64', as_double: 'double' }));
const FUNCTIONS = new Set([...FUNCTORS, ...PREDICATES].map(({ name }) => name));
/** Their second argument is a `u32`. */
const COUNTED = new Set(['shl', 'shr', 'pow']);

export interface Place {
  /** The surroundings fix the term's type. Elsewhere a bare integer would be a `bigint`. */
  readonly typed?: boolean;
  /** The loosest level that needs no parentheses. */
  readonly level?: number;
}

interface Expression {
  readonly text: string;
  readonly level: number;
}

export function printTerm(term: Term, { typed = false, level = 0 }: Place = {}): string {
  const expression = expressionOf(term, typed);
  return expression.level < level ? `(${expression.text})` : expression.text;
}

const atomic = (text: string): Expression => ({ text, level: ATOMIC });

function expressionOf(term: Term, typed: boolean): Expression {
  switch (term.kind) {
    case 'variable':
      return atomic(variableName(term.name));
    case 'wildcard':
      return atomic('_');
    case 'constant': {
      const text = printValue(term.value);
      if (isInteger(term.value) && !typed) return atomic(`(${text}: ${printType(term.value.kind)})`);
      return { text, level: text.startsWith('-') ? PREFIX : ATOMIC };
    }
    case 'pack': {
      const [only, ...others] = term.args;
      if (only && others.length === 0 && term.branch === undefined) return expressionOf(only, typed);
      const items = term.args.map((arg) => printTerm(arg, { typed: typed || term.branch !== undefined }));
      return atomic(printPack(items, term.branch));
    }
    case 'call':
      return callOf(term.name, term.args, typed);
    default:
      return lacks(`${term.kind} in an expression`);
  }
}

function callOf(name: string, args: readonly Term[], typed: boolean): Expression {
  const [first, second] = args;
  if (!first) return lacks(`functor ${name}`);
  const count = second && COUNTED.has(name) ? printCount(second) : undefined;

  const infix = INFIX.get(name);
  if (infix && second) {
    const { sign, level } = infix;
    const leftTyped = typed || (count === undefined && variablesIn([second]).length > 0);
    const right = count ?? printTerm(second, { typed: true, level: level + 1 });
    return { text: `${printTerm(first, { typed: leftTyped, level })} ${sign} ${right}`, level };
  }
  const prefix = PREFIXES.get(name);
  if (prefix) return { text: prefix + printTerm(first, { typed, level: ATOMIC }), level: PREFIX };
  // The parentheses keep a following `<` from being read as part of the type.
  const cast = CASTS.get(name);
  if (cast) return atomic(`(${printTerm(first, { level: ATOMIC })} as ${cast})`);

  if (!FUNCTIONS.has(name)) lacks(`functor ${name}`);
  if (count !== undefined) return atomic(printAtom('pow32', [printTerm(first), count]));
  const texts = args.map((arg) => printTerm(arg));
  return atomic(printAtom(name, name === 'contains' ? texts.reverse() : texts));
}

/** One cast cannot change both sign and width. */
function printCount(term: Term): string {
  if (term.kind === 'constant') return printTerm(term, { typed: true, level: ATOMIC });
  return `(${printTerm(term, { level: ATOMIC })} as u64 as u32)`;
}
