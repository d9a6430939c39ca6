import { excerpt } from '../../parsing/cursor.js';
import { argsOf, decline, type Expression, itemOf, literalOf, nameOf } from './expression.js';

/** Values for some of a formula's variables. A Boolean is 0 or 1. */
type Assignment = readonly (bigint | undefined)[];

/** Gives `undefined` while the value depends on a variable that has none yet. */
type Evaluator = (assignment: Assignment) => bigint | undefined;

/** The most values to try for variables that the formula does not fix. */
const MAX_TRIALS = 1 << 18;

const variableOf = (expression: Expression) =>
  nameOf(expression) === ':var' ? Number(itemOf(expression, 1).text) : undefined;

/** `and`, which one false operand decides, or `or`, which one true operand does. */
function connective(decisive: bigint, operands: readonly Evaluator[]): Evaluator {
  return (assignment) => {
    const values = operands.map((operand) => operand(assignment));
    if (values.includes(decisive)) return decisive;
    return values.includes(undefined) ? undefined : 1n - decisive;
  };
}

function strict(operands: readonly Evaluator[], apply: (...values: bigint[]) => bigint): Evaluator {
  return (assignment) => {
    const values = operands.map((operand) => operand(assignment));
    return values.every((value) => value !== undefined) ? apply(...values) : undefined;
  };
}

/** Covers what tables and `doc` relations print. */
function compile(expression: Expression, arity: number): Evaluator {
  const literal = literalOf(expression);
  if (literal) return () => literal.value;
  const index = variableOf(expression);
  if (index !== undefined)
    return index < arity ? (assignment) => assignment[index] : decline('the answer has too many columns', expression);
  const name = nameOf(expression);
  const operands = argsOf(expression).map((arg) => compile(arg, arity));
  if (name === 'and' || name === 'or') return connective(BigInt(name === 'or'), operands);
  if (name === 'not' && operands.length === 1) return strict(operands, (value) => 1n - value);
  if (name === '=' && operands.length === 2) return strict(operands, (left, right) => BigInt(left === right));
  const [, high, low] = /^extract_(\d\d?)_(\d\d?)$/.exec(name) ?? [];
  if (!high || !low || operands.length !== 1) return decline(`the answer uses ${excerpt(name)}`, expression);
  return strict(operands, (value) => BigInt.asUintN(Number(high) + 1, value) >> BigInt(low));
}

const flatten = (name: string, expression: Expression): Expression[] =>
  nameOf(expression) === name ? argsOf(expression).flatMap((arg) => flatten(name, arg)) : [expression];

/** The values that a conjunction gives its variables outright, which spares trying those of a wide column. */
function fixedBy(conjunction: Expression): (bigint | undefined)[] {
  const assignment: (bigint | undefined)[] = [];
  for (const part of flatten('and', conjunction)) {
    const index = nameOf(part) === '=' ? variableOf(itemOf(part, 1)) : undefined;
    if (index !== undefined) assignment[index] ??= literalOf(itemOf(part, 2))?.value;
  }
  return assignment;
}

/** Every assignment, maybe more than once, that satisfies a formula over `(:var 0)`, `(:var 1)` and so on. */
export function modelsOf(formula: Expression, widths: readonly number[]): bigint[][] {
  const models: bigint[][] = [];
  let trials = 0;
  for (const disjunct of flatten('or', formula)) {
    const evaluate = compile(disjunct, widths.length);
    const fixed = fixedBy(disjunct);
    const extend = (assignment: Assignment): void => {
      if (evaluate(assignment) === 0n) return;
      const free = assignment.indexOf(undefined);
      if (free < 0) models.push(assignment as bigint[]);
      else {
        const count = 2 ** (widths[free] || 1);
        trials += count;
        if (trials > MAX_TRIALS) decline('the answer stands for too many rows to list', formula);
        for (let value = 0n; value < count; value++) extend(assignment.with(free, value));
      }
    };
    extend(widths.map((_, index) => fixed[index]));
  }
  return models;
}
