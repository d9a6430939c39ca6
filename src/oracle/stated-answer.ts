// The two oracles whose case holds its own answer.
import { valuesOf } from '../datalog/traverse.js';
import type { Case } from './case.js';
import { compare } from './compare.js';
import type { Harness } from './evaluation.js';
import type { Judgement, Oracle } from './oracle.js';
import { predict } from './prediction.js';

const factsOf = ({ program, expected = [] }: Case) =>
  new Map(program.relations.map(({ name, facts }) => [name, program.outputs.includes(name) ? expected : facts]));

async function judge(subject: Case, { runner }: Harness): Promise<Judgement> {
  const { program } = subject;
  const judgement = await compare(subject, factsOf(subject), runner);
  return judgement.kind === 'unjudged' ? judgement : { ...judgement, values: valuesOf(program) };
}

/** Compares a start-up program with its stated answer, which holds for that one program only. */
export const knownAnswer: Oracle = {
  async judge(subject, harness) {
    const judgement = await judge(subject, harness);
    if (judgement.kind !== 'unjudged' || !judgement.answer) return judgement;
    // The program has an answer, so even an expected error is a refusal to give it.
    const failure = { kind: 'refusal', side: 'optimized', program: subject.program, answer: judgement.answer } as const;
    return { kind: 'fails', failure, facts: factsOf(subject), references: [], values: [] };
  },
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
