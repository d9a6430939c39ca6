import type { Atom, Derivation, Program, Relation } from '../../datalog/program.js';
import { inputName, lacks, relationName, ungroupedName } from './spelling.js';

/** How one relation is spread over DDlog's, where an input has no rules and is no output. */
export interface Layout {
  readonly relation: Relation;
  readonly role: 'input' | 'output' | 'internal';
  /** The input relation that takes its facts, if it needs one. */
  readonly input: string | undefined;
  /** The relation that its rules write to. */
  readonly target: string;
  /** Its aggregating head, if the rows are gathered in `target` first and grouped by a rule of their own. */
  readonly gathered: Atom | undefined;
}

/** By the relation's name. */
export function layoutsOf(program: Program): ReadonlyMap<string, Layout> {
  const rules = derivationsOf(program);
  return new Map(
    program.relations.map((relation) => [relation.name, layoutOf(relation, rules, program.outputs)] as const),
  );
}

export const derivationsOf = ({ rules }: Program): Derivation[] =>
  rules.map((rule) => (rule.kind === 'derive' ? rule : lacks('subsumption')));

function layoutOf(relation: Relation, rules: readonly Derivation[], outputs: readonly string[]): Layout {
  const { name, facts } = relation;
  const isHead = (head: Atom) => head.relation === name;
  const writers = rules.filter(({ heads }) => heads.some(isHead));
  const heads = writers.flatMap((rule) => rule.heads);
  const role = outputs.includes(name) ? 'output' : writers.length > 0 ? 'internal' : 'input';
  // A relation with no rules has its input even when empty, so that other facts give the same text.
  const fed = writers.length === 0 || facts.length > 0;
  const input = role === 'input' ? relationName(name) : fed ? inputName(name) : undefined;

  const folding = heads.find((head) => isHead(head) && head.args.some(({ kind }) => kind === 'fold'));
  const gathered = folding && (fed || heads.length > 1 || !groupsInPlace(folding)) ? folding : undefined;
  return { relation, role, input, target: gathered ? ungroupedName(name) : relationName(name), gathered };
}

/** `group_by` works within one rule, takes only variables as its key, and hides every other variable. */
function groupsInPlace({ args }: Atom): boolean {
  const kinds = args.map(({ kind }) => kind).filter((kind) => kind !== 'variable' && kind !== 'constant');
  return kinds.length === 1;
}
