// The two oracles whose case holds its own answer.
import { valuesOf } from '../datalog/traverse.js';
import type { Case } from './case.js';
import { compare } from './compare.js';
import type { Harness } from './evaluation.js';
import type { Judgement, Oracle } from './oracle.js';
import { predict } from './prediction.js';

async function judge(subject: Case, { runner }: Harness): Promise<Judgement> {
  const { program, expected = [] } = subject;
  const facts = new Map(
    program.relations.map(({ name, facts: own }) => [name, program.outputs.includes(name) ? expected : own]),
  );
  const judgement = await compare(subject, facts, runner);
  return judgement.kind === 'unjudged' ? judgement : { ...judgement, values: valuesOf(program) };
}

/** Compares a start-up program with its stated answer, which holds for that one program only. */
export const knownAnswer: Oracle = {
  judge,
  vary: () => undefined,
  needsBase: ({ kind }) => kind === 'refusal',
};

/** Compares a rule alone with the solver's prediction. That counts only where the base gives the same answer. */
export const base: Oracle = {
  judge,
  vary(subject, program, language) {
    const expected = predict(program, language);
    return expected && { ...subject, program, expected };
  },
  needsBase: () => true,
};
