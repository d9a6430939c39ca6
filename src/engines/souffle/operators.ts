/** Infix operators by functor name, from the loosest level to the tightest. All group to the left. */
const LEVELS: readonly Readonly<Record<string, string>>[] = [
  { lor: 'lor' },
  { lxor: 'lxor' },
  { land: 'land' },
  { bor: 'bor' },
  { bxor: 'bxor' },
  { band: 'band' },
  { shl: 'bshl', shr: 'bshr', shru: 'bshru' },
  { add: '+', sub: '-', append: '+' },
  { mul: '*', div: '/', mod: '%' },
];

export const PREFIX_LEVEL = LEVELS.length;
/** `^` binds tighter than a sign, and groups to the right. */
export const POWER_LEVEL = PREFIX_LEVEL + 1;

export interface Operator {
  readonly name: string;
  readonly token: string;
  readonly level: number;
}

export const INFIX: readonly Operator[] = [
  ...LEVELS.flatMap((tokens, level) => Object.entries(tokens).map(([name, token]) => ({ name, token, level }))),
  { name: 'pow', token: '^', level: POWER_LEVEL },
];

export const PREFIX: readonly Operator[] = [
  { name: 'neg', token: '-', level: PREFIX_LEVEL },
  { name: 'bnot', token: 'bnot', level: PREFIX_LEVEL },
  { name: 'lnot', token: 'lnot', level: PREFIX_LEVEL },
];

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** Functors that are written as a call, under the name that they have here. */
export const FUNCTIONS = words('min max cat strlen substr range to_number to_unsigned to_float to_string');
export const AGGREGATES = words('count sum mean min max');
export const PREDICATES = words('match contains true false');
/** The qualifiers of a declaration that are hints, under the same names. */
export const QUALIFIERS = words('inline no_inline magic no_magic btree brie btree_delete');

export const KEYWORDS: ReadonlySet<string> = new Set([
  ...[...INFIX, ...PREFIX].map(({ token }) => token).filter((token) => /\w/.test(token)),
  ...FUNCTIONS,
  ...AGGREGATES,
  ...PREDICATES,
  ...QUALIFIERS,
  ...words(`_ as nil ord autoinc eqrel input output printsize overridable stateful debug_delta
    recursive_iteration_cnt __FILE__ __LINE__ __INCL__`),
]);

/**
 * These are keywords only after a dot, which a qualified name has too. `once` is left out, since Soufflé takes
 * `.once` for the directive whatever follows it, and so a name that starts with it is escaped.
 */
export const DIRECTIVES = words(
  'decl type comp init override plan pragma functor lattice include number_type limitsize',
);

/** No name in a program has a `?`, which Soufflé allows, so an escaped keyword clashes with nothing. */
export const identifier = (name: string): string => (KEYWORDS.has(name) ? `${name}?` : name.replace(/^once/, '?once'));
