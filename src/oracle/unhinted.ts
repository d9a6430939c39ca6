import type { Language } from '../datalog/language.js';
import type { Program } from '../datalog/program.js';
import { hintRuleOf } from '../semantics/hints.js';
import { compare } from './compare.js';
import { isTurnedDown } from './failure.js';
import { ire } from './ire.js';
import type { Oracle, Unjudged } from './oracle.js';

const unjudged = (reason: string): Unjudged => ({ kind: 'unjudged', reason });

/** Its spellings stay, since a program that is refused for those is ill-formed with any hints. */
const withoutHints = (program: Program, language: Language): Program => ({
  ...program,
  hints: program.hints.filter((hint) => hintRuleOf(hint, language)?.spelling),
});

/**
 * Compares a program with itself without hints. It is IRE, except that an evaluation error or a refusal
 * is a failure too if the hints alone bring it about. Only `check` uses it: a person chose those hints.
 */
export const unhinted: Oracle = {
  async judge(subject, harness) {
    // Removing a hint also discards the file's text, whose own mistakes would then pass for the hint's.
    if (subject.program.hints.some(({ text }) => text !== undefined)) return unjudged("a file's own text");
    const judgement = await ire.judge(subject, harness);
    if (judgement.kind !== 'fails' || judgement.failure.side === 'reference') return judgement;
    const { answer } = judgement.failure;
    if (answer.kind !== 'rejected' || !isTurnedDown(answer)) return judgement;
    const language = harness.runner.languageOf(subject.program);
    if (language.limitsOfHints?.test(answer.message)) return unjudged("a hint that the engine's manual rules out");
    if (answer.reason === 'expected' && subject.program.relations.some(({ choice }) => choice))
      return unjudged('an evaluation error, which another choice may have caused');
    const program = withoutHints(subject.program, language);
    const plain = await compare({ program, engineArgs: subject.engineArgs }, judgement.facts, harness.runner);
    if (plain.kind !== 'agrees') return unjudged('a failure without its hints too');
    return { ...judgement, references: [...judgement.references, { program, answer: plain.answer }] };
  },
  vary: (subject, program) => ({ ...subject, program }),
  needsBase: ({ kind }) => kind === 'refusal',
};
