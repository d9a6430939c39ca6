import { ERROR } from '../../../datalog/builtins.js';
import type { Comparator } from '../../../datalog/program.js';
import { isNumeric, sameValue, type Scalar, type Value } from '../../../datalog/values.js';

const RANKS: Readonly<Record<Value['kind'], number>> = {
  null: 0,
  bool: 1,
  number: 2,
  unsigned: 2,
  float: 2,
  symbol: 3,
  list: 4,
  branch: 5,
};

/** Two integers are compared exactly, and any other two numbers as floats. With a NaN, the result is NaN. */
function order(a: Scalar, b: Scalar): number {
  if (a.kind !== 'float' && b.kind !== 'float') return Number(BigInt(a.text) - BigInt(b.text));
  const [x, y] = [Number(a.text), Number(b.text)];
  return x === y ? 0 : x - y;
}

/** The NaNs lie beyond the infinities, each on the side of its sign. */
const extremity = ({ text }: Scalar) => (text === 'NaN' ? 1 : text === '-NaN' ? -1 : 0);

/** Of numbers that are equal yet differ, `-0.0` comes first, and then the integer. */
const tieRank = ({ kind, text }: Scalar) => (text === '-0' ? 0 : kind === 'float' ? 2 : 1);

function numberOrder(a: Scalar, b: Scalar): number {
  if (extremity(a) !== 0 || extremity(b) !== 0) return extremity(a) - extremity(b);
  return order(a, b) || tieRank(a) - tieRank(b);
}

/** The order in which Cozo sorts values of any kinds. It is zero only for the same value. */
export function totalOrder(a: Value, b: Value): number {
  if (RANKS[a.kind] !== RANKS[b.kind]) return RANKS[a.kind] - RANKS[b.kind];
  if (isNumeric(a) && isNumeric(b)) return numberOrder(a, b);
  if ('text' in a && 'text' in b) return Buffer.compare(Buffer.from(a.text), Buffer.from(b.text));
  if (!('items' in a && 'items' in b)) return 0;
  for (const [at, item] of a.items.entries()) {
    const other = b.items[at];
    const difference = other ? totalOrder(item, other) : 1;
    if (difference !== 0) return difference;
  }
  return a.items.length - b.items.length;
}

/** The values in order, each once. */
export const sortedSet = (values: readonly Value[]): Value[] =>
  values.toSorted(totalOrder).filter((value, at, all) => at === 0 || !sameValue(value, all[at - 1] ?? value));

/** An integer and a float are compared as floats. Any other pair follows the total order. */
export function compare(a: Value, op: Comparator, b: Value): boolean | typeof ERROR {
  const isMixed = isNumeric(a) && isNumeric(b) && a.kind !== b.kind;
  if (op === '=' || op === '==' || op === '!=')
    return (isMixed ? order(a, b) === 0 : sameValue(a, b)) !== (op === '!=');
  if (RANKS[a.kind] !== RANKS[b.kind]) return ERROR;
  const difference = isMixed ? order(a, b) : totalOrder(a, b);
  return op === '<' ? difference < 0 : op === '<=' ? difference <= 0 : op === '>' ? difference > 0 : difference >= 0;
}
