import type { Program } from '../../../datalog/program.js';
import { bool, distinct, type Tuple, unsigned } from '../../../datalog/values.js';
import { Declined } from '../../../support/errors.js';
import { type Expression, literalOf, nameOf, readExpressions, withoutLets } from './expression.js';
import { modelsOf } from './formula.js';
import { BOOL, columnWidths } from './sorts.js';

const hasBitVector = (expression: Expression): boolean =>
  Boolean(literalOf(expression)?.width) ||
  nameOf(expression).startsWith('extract') ||
  expression.items.some(hasBitVector);

/** Bit-blasting turns a column into one Boolean for each of its bits, lowest first. */
function blastedModels(formula: Expression, widths: readonly number[]): bigint[][] {
  const sizes = widths.map((width) => width || 1);
  const bits = sizes.flatMap((size) => Array<number>(size).fill(BOOL));
  return modelsOf(formula, bits).map((model) =>
    sizes.map((size) => model.splice(0, size).reduceRight((high, bit) => high * 2n + bit, 0n)),
  );
}

function rowsOf(formula: Expression, widths: readonly number[], blasted: boolean): Tuple[] {
  const models = blasted && !hasBitVector(formula) ? blastedModels(formula, widths) : modelsOf(formula, widths);
  return distinct(models.map((model) => model.map((n, i) => (widths[i] === BOOL ? bool(n === 1n) : unsigned(n)))));
}

/** Each query prints `unsat`, or `sat` and a formula that holds for exactly the relation's rows. */
export function readRows(stdout: string, program: Program, args: readonly string[]): Record<string, Tuple[]> {
  const replies = readExpressions(stdout);
  const blasted =
    program.hints.some(({ name }) => name === 'bit-blast') || args.some((arg) => /bit[-_]blast=true/.test(arg));
  const answerTo = (relation: string): Tuple[] => {
    const verdict = replies.next().value?.text;
    if (verdict === 'unsat') return [];
    const formula = verdict === 'sat' && replies.next().value;
    if (!formula) throw new Declined(`the output lacks an answer for ${relation}`);
    return rowsOf(withoutLets(formula), columnWidths(program, relation), blasted);
  };
  return Object.fromEntries(program.outputs.map((name) => [name, answerTo(name)]));
}
