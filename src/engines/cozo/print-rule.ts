import type { Atom, Comparator, Literal, Rule, Term } from '../../datalog/program.js';
import { KNOWN_FUNCTIONS } from './functions.js';
import { columnName, INFIX, PREFIX, printName, printValue } from './spelling.js';

/** The relations that are stored, and so are read as `*name`, each with how its atoms give their arguments. */
export type Stored = ReadonlyMap<string, 'by-position' | 'by-name'>;

const levelOf = (name: string): number => INFIX.get(name)?.level ?? Infinity;
const ARITHMETIC = levelOf('mod');
const TIGHTEST = Math.max(...[...INFIX.values()].map(({ level }) => level)) + 1;

/** A rule without the name of its head, which depends on whether it is the entry. */
export function printRule(rule: Rule, stored: Stored): string {
  const [head, ...others] = rule.kind === 'derive' ? rule.heads : [];
  if (!head || others.length > 0) throw new Error('Cozo has only rules with one head');
  return `[${head.args.map(printHeadTerm).join(', ')}] := ${printBody(rule.body, stored)}`;
}

function printHeadTerm(term: Term): string {
  if (term.kind === 'variable') return printName(term.name);
  if (term.kind === 'fold') return `${term.name}(${printHeadTerm(term.args[0])})`;
  throw new Error(`Cozo has no ${term.kind} in a head`);
}

function printBody(body: readonly Literal[], stored: Stored): string {
  return body.map((literal) => printLiteral(literal, stored)).join(', ') || 'true';
}

function printLiteral(literal: Literal, stored: Stored): string {
  switch (literal.kind) {
    case 'atom':
      return (literal.negated ? 'not ' : '') + printAtom(literal, stored);
    case 'compare':
      return printComparison(literal.left, literal.op, literal.right);
    case 'test':
      return (literal.negated ? 'not ' : '') + printTest(literal.name, literal.args);
    case 'member':
      return literal.item.kind === 'variable' || literal.item.kind === 'wildcard'
        ? `${printTerm(literal.item)} in ${printTerm(literal.list)}`
        : printCall('is_in', [literal.item, literal.list]);
    case 'or':
      return literal.branches
        .map((branch) => {
          const text = printBody(branch, stored);
          return branch.length > 1 || branch[0]?.kind === 'or' ? `(${text})` : text;
        })
        .join(' or ');
  }
}

function printAtom({ relation, args }: Atom, stored: Stored): string {
  if (stored.get(relation) === 'by-name') {
    // Named fields may come in any order, and one that is not wanted is left out.
    const fields = args.flatMap((arg, at) => (arg.kind === 'wildcard' ? [] : `${columnName(at)}: ${printTerm(arg)}`));
    return `*${printName(relation)}{${fields.reverse().join(', ')}}`;
  }
  return `${stored.has(relation) ? '*' : ''}${printName(relation)}[${printTerms(args)}]`;
}

function printComparison(left: Term, op: Comparator, right: Term): string {
  // Unification takes a variable on its left. Between bound terms it means `==`.
  if (op === '=' && (left.kind === 'variable' || left.kind === 'wildcard'))
    return `${printTerm(left)} = ${printTerm(right)}`;
  if (op === '=' && right.kind === 'variable') return printComparison(right, op, left);
  return `${printTerm(left, ARITHMETIC)} ${op === '=' ? '==' : op} ${printTerm(right, ARITHMETIC)}`;
}

function printTest(name: string, args: readonly Term[]): string {
  if (name === 'true' || name === 'false') return name;
  return name === 'holds' ? printTerms(args) : printCall(name, args);
}

const printTerms = (terms: readonly Term[]): string => terms.map((term) => printTerm(term)).join(', ');

/** In parentheses if its operator binds looser than `level`. */
function printTerm(term: Term, level = 0): string {
  switch (term.kind) {
    case 'variable':
      return printName(term.name);
    case 'wildcard':
      return '_';
    case 'constant':
      return printValue(term.value);
    case 'pack':
      if (term.branch !== undefined) throw new Error('Cozo has no algebraic data types');
      return `[${printTerms(term.args)}]`;
    case 'call': {
      const text = printCall(term.name, term.args);
      return term.args.length === 2 && levelOf(term.name) < level ? `(${text})` : text;
    }
    default:
      throw new Error(`Cozo has no ${term.kind} in a body`);
  }
}

function printCall(name: string, args: readonly Term[]): string {
  if (!KNOWN_FUNCTIONS.has(name)) throw new Error(`Cozo has no function ${name}`);
  const [first, second] = args;
  const infix = INFIX.get(name);
  if (infix && first && second && args.length === 2) {
    const [left, right] = operandLevels(name, infix.level);
    return `${printTerm(first, left)} ${infix.sign} ${printTerm(second, right)}`;
  }
  const prefix = PREFIX.get(name);
  // Without the parentheses, `-(1)` would be the constant.
  if (prefix && first && !second)
    return prefix + (first.kind === 'constant' ? `(${printTerm(first)})` : printTerm(first, TIGHTEST));
  if (name === 'contains') return `str_includes(${printTerms(args.toReversed())})`;
  return `${name}(${printTerms(args)})`;
}

/** Stricter than Cozo needs where a reader would not expect its grouping, as in `a % b + c` or `a < b == c`. */
function operandLevels(name: string, level: number): [left: number, right: number] {
  if (name === 'mod') return [TIGHTEST, TIGHTEST];
  if (level === levelOf('lt') || level === levelOf('eq')) return [ARITHMETIC, ARITHMETIC];
  return name === 'power' ? [level + 1, level] : [level, level + 1];
}
