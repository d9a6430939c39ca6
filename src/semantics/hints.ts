import type { HintRule, Language } from '../datalog/language.js';
import type { Hint, Program } from '../datalog/program.js';

export const hintRuleOf = (hint: Hint, language: Language): HintRule | undefined =>
  language.hints.find(({ name }) => name === hint.name);

export const familyOf = (hint: Hint, language: Language): string => hintRuleOf(hint, language)?.family ?? hint.name;

export const hasSlowHint = ({ hints }: Program, language: Language): boolean =>
  hints.some((hint) => hintRuleOf(hint, language)?.slow);

/** The program with the hint, if it is legal there. */
export function withHint(program: Program, hint: Hint, language: Language): Program {
  return hintRuleOf(hint, language)?.allows(hint, program) ? { ...program, hints: [...program.hints, hint] } : program;
}

/** The program without those of its hints that are not legal. */
export const withLegalHints = (program: Program, language: Language): Program =>
  program.hints.reduce<Program>((legal, hint) => withHint(legal, hint, language), { ...program, hints: [] });

export const hasLegalHints = (program: Program, language: Language): boolean =>
  withLegalHints(program, language).hints.length === program.hints.length;

/** Whether a stored case, which is untrusted, may run with its hints. */
export const hasSafeHints = (program: Program, language: Language): boolean =>
  program.hints.every((hint, index) => {
    const rule = hintRuleOf(hint, language);
    return rule?.isHarmless?.(hint) || rule?.allows(hint, { ...program, hints: program.hints.slice(0, index) });
  });
