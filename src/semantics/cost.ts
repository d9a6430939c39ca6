import { subsumptionsOf, writersOf } from '../datalog/dependencies.js';
import type { Program, Rule, Term } from '../datalog/program.js';
import { headsOf } from '../datalog/traverse.js';
import { isExtremum } from './aggregates.js';

/** The column in which one tuple beats another that agrees in all the rest. */
export interface Cost {
  readonly column: number;
  readonly best: 'min' | 'max';
}

/** A relation's cost, if it has one subsumption or one fold, and that takes a plain minimum or maximum. */
export function costOf(name: string, program: Program): Cost | undefined {
  const [subsumption, ...others] = subsumptionsOf(program, name);
  if (subsumption) return others.length === 0 ? subsumptionCost(subsumption) : undefined;
  const args = writersOf(program, name).flatMap(headsOf)[0]?.args ?? [];
  const [fold, ...more] = args.filter((arg) => arg.kind === 'fold');
  if (!fold || more.length > 0 || !isExtremum(fold.name)) return undefined;
  return { column: args.indexOf(fold), best: fold.name === 'min' ? 'min' : 'max' };
}

export const nameOf = (term: Term | undefined) => (term?.kind === 'variable' ? term.name : undefined);

function subsumptionCost(rule: Rule): Cost | undefined {
  const [test, ...rest] = rule.body;
  if (rule.kind !== 'subsume' || test?.kind !== 'compare' || !/[<>]/.test(test.op) || rest.length > 0) return undefined;
  const [worse, better] = [rule.dominated.args.map(nameOf), rule.dominator.args.map(nameOf)];
  const column = worse.findIndex((name, at) => name !== better[at]);
  const names = new Set([...worse, ...better]);
  if (names.has(undefined) || names.size !== worse.length + 1) return undefined;
  if (worse.some((name, at) => at !== column && name !== better[at])) return undefined;
  const [low, high] = (test.op.startsWith('<') ? [test.left, test.right] : [test.right, test.left]).map(nameOf);
  if (low === better[column] && high === worse[column]) return { column, best: 'min' };
  return low === worse[column] && high === better[column] ? { column, best: 'max' } : undefined;
}
