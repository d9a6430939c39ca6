import type { Program } from '../../../datalog/program.js';
import { distinct, type Tuple } from '../../../datalog/values.js';
import { Declined } from '../../../support/errors.js';
import { type Expression, literalOf, nameOf, readExpressions, withoutLets } from './expression.js';
import { modelsOf } from './formula.js';
import { BOOL, columnWidths, valueAt } from './sorts.js';

const hasBitVector = (expression: Expression): boolean =>
  Boolean(literalOf(expression)?.width) ||
  nameOf(expression).startsWith('extract') ||
  expression.items.some(hasBitVector);

/** Bit-blasting turns a relation of bit-vectors into one with a Boolean for each bit, lowest first. */
function blastedModels(formula: Expression, widths: readonly number[]): bigint[][] {
  const bits = widths.flatMap((width) => Array<number>(width).fill(BOOL));
  return modelsOf(formula, bits).map((model) =>
    widths.map((width) => model.splice(0, width).reduceRight((high, bit) => high * 2n + bit, 0n)),
  );
}

function rowsOf(formula: Expression, widths: readonly number[]): Tuple[] {
  const blasted = !widths.includes(BOOL) && !hasBitVector(formula);
  const models = blasted ? blastedModels(formula, widths) : modelsOf(formula, widths);
  return distinct(models.map((model) => model.map((n, column) => valueAt(widths[column] ?? BOOL, n))));
}

/** Each query prints `unsat`, or `sat` and a formula that holds for exactly the relation's rows. */
export function readRows(stdout: string, program: Program): Record<string, Tuple[]> {
  const replies = readExpressions(stdout);
  const answerTo = (relation: string): Tuple[] => {
    const verdict = replies.next().value?.text;
    if (verdict === 'unsat') return [];
    const formula = verdict === 'sat' && replies.next().value;
    if (!formula) throw new Declined(`the output lacks an answer for ${relation}`);
    return rowsOf(withoutLets(formula), columnWidths(program, relation));
  };
  return Object.fromEntries(program.outputs.map((name) => [name, answerTo(name)]));
}
