import { COMPARATORS, constant, type Derivation, type Literal, relationOf, type Term } from '../datalog/program.js';
import { constantsOf, isFolding, rewriteRule } from '../datalog/traverse.js';
import { sameValue } from '../datalog/values.js';
import { newRelation } from './head.js';
import type { Proposal } from './proposal.js';
import { type Scope, uses } from './scope.js';

/** An earlier rule again, or all but, for an optimiser that merges what it takes to be equal. */
export function twinRule(scope: Scope): Proposal | undefined {
  const { program, random } = scope;
  const models = program.rules.filter((rule): rule is Derivation => rule.kind === 'derive' && rule.heads.length === 1);
  const model = random.any(models.slice(-5));
  const [head] = model?.heads ?? [];
  if (!model || !head) return undefined;
  const rule = random.pick([same, same, withOtherConstant, withOtherComparator, withSwappedArguments])(model, scope);
  if (!isFolding(rule) && random.chance(0.25)) return { rule, relations: [] };

  const { columns, equivalence } = relationOf(program, head.relation);
  const canClose = columns.length === 2 && columns[0] === columns[1];
  const closed = canClose && uses(scope, 'eqrel', 0.3) ? !equivalence : equivalence;
  const relation = { ...newRelation(scope, columns), ...(closed && { equivalence: true }) };
  return {
    rule: { ...rule, heads: rule.heads.map((own) => ({ ...own, relation: relation.name })) },
    relations: [relation],
  };
}

type Mutation = (rule: Derivation, scope: Scope) => Derivation;

const same: Mutation = (rule) => ({ ...rule });

/** Exchanges a string or a small number for its neighbour. */
const withOtherConstant: Mutation = (rule, { random }) => {
  const values = constantsOf(rule);
  const old = random.any(
    values.filter((value) => value.kind === 'symbol' || ('text' in value && /^[1-6]$/.test(value.text))),
  );
  if (!old || !('text' in old)) return { ...rule };
  const text = old.kind === 'symbol' ? `${old.text}a` : String(Number(old.text) + 1);
  const term = (own: Term) => (own.kind === 'constant' && sameValue(own.value, old) ? constant({ ...old, text }) : own);
  return rewriteRule(rule, { term }) as Derivation;
};

const withOtherComparator: Mutation = (rule, { random, language }) => {
  const everywhere = COMPARATORS.filter((op) =>
    Object.values(language.comparators).every((ops) => ops.includes(op) || !ops.includes('<')),
  );
  const change = (literal: Literal): Literal =>
    literal.kind === 'compare' && /[<>]/.test(literal.op) ? { ...literal, op: random.pick(everywhere) } : literal;
  return { ...rule, body: rule.body.map(change) };
};

const withSwappedArguments: Mutation = (rule, { program }) => {
  const heads = rule.heads.map((head) => {
    const { columns } = relationOf(program, head.relation);
    return new Set(columns).size === 1 && !isFolding(rule) ? { ...head, args: head.args.toReversed() } : head;
  });
  return { ...rule, heads };
};
