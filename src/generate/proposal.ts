import type { Program, Relation, Rule } from '../datalog/program.js';

/** A rule, and the relations that it introduces. */
export interface Proposal {
  readonly rule: Rule;
  readonly relations: readonly Relation[];
  /** Earlier relations that an optimiser should see together with it. */
  readonly beside?: readonly string[];
}

export const withProposal = (program: Program, { rule, relations }: Proposal): Program => ({
  ...program,
  relations: [...program.relations, ...relations],
  rules: [...program.rules, rule],
});
