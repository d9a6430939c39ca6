import type { Construct, Functor, Language, Signature } from '../../datalog/language.js';
import { hintRules } from './hints.js';
import { parseScalar, roundTrips } from './scalars.js';
import { COLUMN_TYPES, type ColumnType } from './schema-syntax.js';
import { arityOf, type Definition } from './schema.js';
import { placeholdersOf } from './template.js';

/** The key of a profile that switches each construct on. */
export const CONSTRUCT_KEYS = {
  constant: ['features', 'constant'],
  wildcard: ['syntax', 'wildcard'],
  'repeated-variable': ['features', 'repeated-variable'],
  comparison: ['syntax', 'comparison'],
  binding: ['syntax', 'binding'],
  negation: ['syntax', 'negation'],
  disjunction: ['syntax', 'or'],
  nullary: ['syntax', 'nullary'],
  'multiple-heads': ['features', 'multiple-heads'],
  recursion: ['features', 'recursion'],
  'negation-cycle': ['features', 'negation-cycle'],
  aggregate: ['aggregates'],
  'head-aggregate': ['head-aggregates'],
} as const satisfies Partial<Record<Construct, readonly [keyof Definition, string?]>>;

export const LANGUAGE = 'datalog';

export function languageOf(definition: Definition): Language {
  const { types, features } = definition;
  const columnTypes = COLUMN_TYPES.filter((type) => types[type]);
  return {
    name: LANGUAGE,
    constructs: [...constructsOf(definition), ...features.sizes],
    columnTypes,
    types: [],
    integerBits: types.number.bits,
    floatBits: types.float?.bits ?? 64,
    risingRanges: true,
    headTerms: features['head-terms'],
    atomTerms: features['atom-terms'],
    comparators: Object.fromEntries(columnTypes.map((type) => [type, types[type]?.comparisons])),
    groundNegation: features['ground-negation'],
    anchoredNegation: features['anchored-negation'],
    atomFirst: features['atom-first'],
    distinctHeadVariables: features['distinct-head-variables'],
    functors: callsOf(definition, 'functors'),
    predicates: callsOf(definition, 'predicates'),
    aggregates: signaturesOf(definition.aggregates, (name, syntax) =>
      name === 'count' || !placeholdersOf(syntax).some((used) => ['term', 'tuple'].includes(used)) ? 0 : 1,
    ),
    folds: signaturesOf(definition['head-aggregates'], () => 1),
    hints: hintRules(definition.hints),
    roundTrips: (value) => roundTrips(value, definition),
  };
}

function constructsOf(definition: Definition): Construct[] {
  return Object.entries(CONSTRUCT_KEYS)
    .filter(([, [section, key]]) => {
      const entries: Record<string, unknown> = definition[section];
      return key ? Boolean(entries[key]) : Object.keys(entries).length > 0;
    })
    .map(([construct]) => construct as Construct);
}

const onNumbers = (arity: number) => ({ args: Array<ColumnType>(arity).fill('number'), result: 'number' as const });

function signaturesOf(entries: Definition['aggregates'], arity: (name: string, syntax: string) => number): Signature[] {
  return Object.entries(entries).flatMap(([name, { syntax, types = [onNumbers(arity(name, syntax))] }]) =>
    types.map((typing) => ({ name, ...typing })),
  );
}

export function callsOf(definition: Definition, section: 'functors' | 'predicates'): Functor[] {
  return Object.entries<Definition['functors'][string]>(definition[section]).flatMap(
    ([name, { syntax, types = [onNumbers(arityOf(syntax))], feature, constants }]) =>
      types.map(({ args, result }) => ({
        name,
        args,
        result: section === 'predicates' ? 'bool' : result,
        feature: feature ?? ([...args, result].includes('symbol') ? 'strings' : 'arithmetic'),
        constants: Object.fromEntries(
          Object.entries(constants).map(([position, texts = []]) => [
            position,
            texts.flatMap((text) => parseScalar(text, args[Number(position)] ?? 'number', definition.types) ?? []),
          ]),
        ),
      })),
  );
}
