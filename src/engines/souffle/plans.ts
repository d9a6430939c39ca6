import { downstream } from '../../datalog/dependencies.js';
import type { Chooser } from '../../datalog/language.js';
import type { Program, Rule } from '../../datalog/program.js';
import { inputsOf, readsOf, termsOf, writesOf } from '../../datalog/traverse.js';
import { hasHint } from './lookup.js';

const ORDER = String.raw`\d{1,3}:\(\d{1,3}(?:,\d{1,3})*\)`;
/** What follows `.plan`, as in `0:(2,1), 1:(1,2)`. */
export const PLAN = new RegExp(`^${ORDER}(?:, ${ORDER})*$`);

const joinedAtoms = (rule: Rule) => readsOf(rule).filter(({ sign }) => sign === 'positive');

/** Semi-naive evaluation runs one version of a rule for each atom that is in a cycle with its head. */
function versionsOf(rule: Rule, program: Program): number {
  const dependants = downstream(program, writesOf(rule));
  return joinedAtoms(rule).filter(({ atom }) => dependants.has(atom.relation)).length;
}

export function drawPlan(rule: Rule, program: Program, random: Chooser): string {
  const positions = joinedAtoms(rule).map((_, index) => index + 1);
  const versions = positions.length < 2 ? 0 : versionsOf(rule, program);
  return Array.from({ length: versions }, (_, version) => `${version}:(${random.shuffle(positions).join()})`).join(
    ', ',
  );
}

/** Soufflé checks a plan after its passes, so the rule must be one whose atoms they leave in place. */
export function canPlan(rule: Rule, plan: string, program: Program): boolean {
  if (!PLAN.test(plan) || rule.kind !== 'derive' || rule.heads.length > 1) return false;
  if (rule.body.some(({ kind }) => kind === 'or') || termsOf(rule).some(({ kind }) => kind === 'aggregate'))
    return false;
  if ([...writesOf(rule), ...inputsOf(rule)].some((name) => hasHint(program, 'inline', name))) return false;

  const atoms = joinedAtoms(rule).length;
  if (new Set(joinedAtoms(rule).map(({ atom }) => JSON.stringify(atom))).size < atoms) return false;
  const versions = versionsOf(rule, program);
  const orders = plan.split(', ').map((order) => (order.match(/\d+/g) ?? []).map(Number));
  return (
    new Set(orders.map(([version]) => version)).size === orders.length &&
    orders.every(
      ([version = 0, ...order]) =>
        version < versions && order.length === atoms && order.every((_, index) => order.includes(index + 1)),
    )
  );
}

/** Whether a rule with a plan reads or writes the relation. */
export function isPlanned(program: Program, relation: string): boolean {
  return program.hints.some((hint) => {
    const rule = hint.name === 'plan' ? program.rules[hint.rule ?? -1] : undefined;
    return rule !== undefined && [...writesOf(rule), ...inputsOf(rule)].includes(relation);
  });
}
