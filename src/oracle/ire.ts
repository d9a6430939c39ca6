import type { Program } from '../datalog/program.js';
import { valuesOf } from '../datalog/traverse.js';
import type { Value } from '../datalog/values.js';
import { compare, judgementOf } from './compare.js';
import { Evaluation, type Harness, NOTHING } from './evaluation.js';
import type { Oracle } from './oracle.js';
import { nodesOf } from './precedence.js';
import { unfolded } from './unfold.js';

/** The values that a judgement keeps. A reduced case has far fewer. */
const MAX_VALUES = 10_000;

/** The stable facts of a whole program, from nothing. */
export async function evaluateAll(written: Program, harness: Harness): Promise<Evaluation> {
  const program = unfolded(written, harness.runner.languageOf(written));
  return new Evaluation(program, NOTHING, harness).update(nodesOf(program));
}

/** Incremental rule evaluation: compares the whole program with its rules, run one at a time. */
export const ire: Oracle = {
  async judge(subject, harness) {
    const values = valuesOf(subject.program);
    const admits = (value: Value) => values.length >= MAX_VALUES || values.push(value) > 0;
    try {
      const { facts, references } = await evaluateAll(subject.program, { ...harness, admits });
      const judgement = await compare(subject, facts, harness.runner);
      if (judgement.kind === 'unjudged') return judgement;
      // The comparison has reference programs of its own where it followed the engine's choices.
      const used = judgement.references.length > 0 ? judgement.references : [...references.values()];
      return { ...judgement, values, references: used };
    } catch (error) {
      const judgement = judgementOf(error);
      return judgement.kind === 'unjudged' ? judgement : { ...judgement, values };
    }
  },
  vary: (subject, program) => ({ ...subject, program }),
  // A refusal says that the program is ill-formed, which is crossrule's mistake unless the base accepts it.
  // But if each rule ran alone and nothing was added to them, the engine contradicts itself.
  needsBase: ({ kind, side, program }, { engineArgs }) =>
    kind === 'refusal' && (side === 'reference' || program.hints.length > 0 || engineArgs.length > 0),
};
