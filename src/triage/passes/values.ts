import { mapRules } from '../../datalog/edit.js';
import { constant, type Program, type Term } from '../../datalog/program.js';
import { rewriteRule, termsOf } from '../../datalog/traverse.js';
import { declarationOf, rootOf, type Type } from '../../datalog/types.js';
import { distinct, isNumeric, partsOf, sameValue, symbol, type Value, valueKey } from '../../datalog/values.js';
import type { Pass } from './pass.js';

/** The value that a term spells, if it has no variable or functor. */
function spelled(term: Term): Value | undefined {
  if (term.kind !== 'pack') return term.kind === 'constant' ? term.value : undefined;
  const items = term.args.map(spelled);
  if (!items.every((item) => item !== undefined)) return undefined;
  return term.branch ? { kind: 'branch', name: term.branch, items } : { kind: 'list', items };
}

/** Each value of the program once, those within records too. */
function valuesIn(program: Program): Value[] {
  const constants = program.rules.flatMap(termsOf).flatMap((term) => spelled(term) ?? []);
  const facts = program.relations.flatMap((relation) => relation.facts.flat());
  return distinct([...facts, ...constants].flatMap(partsOf).map((value) => [value])).flat();
}

/** Changes values wherever they stand, in facts and rules alike. */
function mapValues(program: Program, change: (value: Value) => Value | undefined): Program {
  const deep = (value: Value): Value =>
    change(value) ?? ('items' in value ? { ...value, items: value.items.map(deep) } : value);
  const term = (own: Term) => {
    const value = spelled(own);
    return value ? constant(change(value) ?? value) : own;
  };
  const relations = program.relations.map((own) => ({
    ...own,
    facts: distinct(own.facts.map((tuple) => tuple.map(deep))),
  }));
  return mapRules({ ...program, relations }, (rule) => rewriteRule(rule, { term }));
}

const mapTypes = (program: Program, from: Type, to: Type): Program => ({
  ...program,
  relations: program.relations.map((own) => ({
    ...own,
    columns: own.columns.map((type) => (type === from ? to : type)),
  })),
});

/** A different numeral for each value, by its key. A small whole number keeps its own. */
function numeralsFor(values: readonly Value[]): Map<string, string> {
  const ownOf = (value: Value) => (isNumeric(value) && /^\d{1,3}$/.test(value.text) ? value.text : undefined);
  const taken = values.map(ownOf);
  const free = values.map((_, index) => String(index)).filter((numeral) => !taken.includes(numeral));
  return new Map(values.map((value) => [valueKey(value), ownOf(value) ?? free.shift() ?? '0']));
}

/** A subtype's primitive in its place, and the language's first type in place of any other. */
export const simplifyTypes: Pass = function* (program, { language }) {
  const [plain] = language.columnTypes;
  const kind = plain && rootOf(plain, language.types);
  if (!plain || (kind !== 'number' && kind !== 'unsigned')) return;
  const types = declarationOf(plain, program.types)
    ? program.types
    : [...program.types, ...language.types.filter((own) => own === declarationOf(plain, language.types))];
  for (const type of new Set(program.relations.flatMap(({ columns }) => columns))) {
    if (type === plain) continue;
    const root = rootOf(type, program.types);
    const belongs = (value: Value) =>
      typeof root === 'string' ? root === 'any' || value.kind === root : !('text' in value);
    const numerals = numeralsFor(valuesIn(program).filter(belongs));
    const renumber = (value: Value): Value | undefined =>
      belongs(value) && value.kind !== kind ? { kind, text: numerals.get(valueKey(value)) ?? '0' } : undefined;
    yield mapValues(mapTypes({ ...program, types }, type, plain), renumber);
    if (typeof root === 'string' && root !== type && language.columnTypes.includes(root))
      yield mapTypes(program, type, root);
  }
};

/** Ones before zeros, since zero has a sign. */
const NUMBERS = ['1', '2', '0', '3'];

function simpler(value: Value): Value[] {
  const ladder =
    value.kind === 'symbol'
      ? ['a', 'b', 'c'].map(symbol)
      : isNumeric(value)
        ? NUMBERS.map((text) => ({ ...value, text }))
        : [];
  const rung = ladder.findIndex((each) => sameValue(each, value));
  return rung < 0 ? ladder : ladder.slice(0, rung);
}

/** A program that still has more values than this needs many, and would not get easier to read. */
const MAX_VALUES = 120;

export const simplifyValues: Pass = function* (program) {
  const values = valuesIn(program);
  for (const value of values.length > MAX_VALUES ? [] : values)
    for (const by of simpler(value)) yield mapValues(program, (own) => (sameValue(own, value) ? by : undefined));
};
