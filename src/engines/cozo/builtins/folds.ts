import { bool, float, isNumeric, list, NULL, number, sameValue, type Value } from '../../../datalog/values.js';
import { sortedSet } from './order.js';

/** Multiples of 1/256 add up without rounding, in any order, while their total stays below this. */
const MAX_EXACT_SUM = 2 ** 44;

function sum(values: readonly Value[]): Value | undefined {
  if (!values.every(isNumeric)) return undefined;
  const terms = values.map(({ text }) => Number(text));
  const size = terms.reduce((total, n) => total + Math.abs(n), 0);
  if (!(size < MAX_EXACT_SUM) || !terms.every((n) => Number.isInteger(n * 256))) return undefined;
  return float(terms.reduce((total, n) => total + n, 0));
}

/** Cozo skips null and compares the rest as floats. Of two that tie, it keeps the first that it meets. */
function extremum(values: readonly Value[], pick: (a: number, b: number) => number): Value | undefined {
  const present = values.filter(({ kind }) => kind !== 'null');
  if (present.length === 0) return NULL;
  if (!present.every(isNumeric)) return undefined;
  const best = present.map(({ text }) => Number(text)).reduce(pick);
  const [winner, ...tied] = present.filter(({ text }) => Number(text) === best);
  return winner && tied.every((value) => sameValue(value, winner)) ? winner : undefined;
}

const truthsOf = (values: readonly Value[]) =>
  values.every(({ kind }) => kind === 'bool') ? values.map((value) => sameValue(value, bool(true))) : undefined;

const countOf = (value: Value, values: readonly Value[]) =>
  number(values.filter((own) => sameValue(own, value)).length);

/** The value of an aggregation, unless it is an error or could follow the order of the rows. */
export function fold(name: string, values: readonly Value[]): Value | undefined {
  switch (name) {
    case 'count':
      return number(values.length);
    case 'count_unique':
      return number(sortedSet(values).length);
    case 'unique':
      return list(sortedSet(values));
    case 'group_count':
      return list(sortedSet(values).map((value) => list([value, countOf(value, values)])));
    case 'sum':
      return sum(values);
    case 'min':
    case 'max':
      return extremum(values, (a, b) => Math[name](a, b));
    case 'and':
    case 'or': {
      const truths = truthsOf(values);
      return truths && bool(name === 'and' ? !truths.includes(false) : truths.includes(true));
    }
    default:
      return undefined;
  }
}
