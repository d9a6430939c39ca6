import type { Comparator } from '../../../datalog/program.js';

/** Bit-vector functions whose meaning at the default width is that of a shared functor, by that functor's name. */
export const SHARED_ARITHMETIC = new Map([
  ['add', 'bvadd'],
  ['sub', 'bvsub'],
  ['mul', 'bvmul'],
  ['band', 'bvand'],
  ['bor', 'bvor'],
  ['bxor', 'bvxor'],
  ['bnot', 'bvnot'],
]);

export const SHARED_LOGIC = new Map([
  ['land', 'and'],
  ['lor', 'or'],
  ['lxor', 'xor'],
  ['lnot', 'not'],
]);

/** A functor's name must be a word. */
export const SPELLED_OUT = new Map([
  ['equal', '='],
  ['implies', '=>'],
]);

export const COMPARISONS = new Map<Comparator, string>([
  ['=', '='],
  ['!=', 'distinct'],
  ['<', 'bvult'],
  ['<=', 'bvule'],
  ['>', 'bvugt'],
  ['>=', 'bvuge'],
]);

export const SIGNED_COMPARISONS = ['bvslt', 'bvsle', 'bvsgt', 'bvsge'];

/** The width of a result from those of the arguments and from the indices. A Boolean has width 0. */
type Width = (args: readonly number[], indices: readonly number[]) => number;

const all = (names: Iterable<string>, width: Width) => [...names].map((name) => [name, width] as const);

const WIDTHS = new Map<string, Width>([
  ...all([...SHARED_LOGIC.values(), ...COMPARISONS.values(), ...SIGNED_COMPARISONS, '=>'], () => 0),
  ...all(SHARED_ARITHMETIC.values(), ([first = 0]) => first),
  ...all(['bvneg', 'bvudiv', 'bvurem', 'bvsdiv', 'bvsrem', 'bvsmod', 'bvnand', 'bvnor', 'bvxnor'], ([n = 0]) => n),
  ...all(['bvshl', 'bvlshr', 'bvashr', 'rotate_left', 'rotate_right'], ([first = 0]) => first),
  ...all(['zero_extend', 'sign_extend'], ([first = 0], [extra = 0]) => first + extra),
  ['ite', ([, then = 0]) => then],
  ['bvcomp', () => 1],
  ['concat', (args) => args.reduce((sum, width) => sum + width, 0)],
  ['extract', (_args, [high = 0, low = 0]) => high - low + 1],
  ['repeat', ([first = 0], [times = 0]) => first * times],
]);

export interface Operator {
  /** As SMT-LIB spells it. */
  readonly text: string;
  width(args: readonly number[]): number;
}

/** A functor has a shared name, or SMT-LIB's with any indices appended: `extract_3_0` is `(_ extract 3 0)`. */
export function operatorOf(functor: string): Operator | undefined {
  const [base = '', ...indices] = functor.split(/_(?=\d+(?:_|$))/);
  const name = SHARED_ARITHMETIC.get(base) ?? SHARED_LOGIC.get(base) ?? SPELLED_OUT.get(base) ?? base;
  const width = WIDTHS.get(name);
  if (!width || !indices.every((index) => /^\d{1,3}$/.test(index))) return undefined;
  const text = indices.length > 0 ? `(_ ${name} ${indices.join(' ')})` : name;
  return { text, width: (args) => width(args, indices.map(Number)) };
}
