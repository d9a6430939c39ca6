import { prune } from '../datalog/edit.js';
import type { Language } from '../datalog/language.js';
import type { Program } from '../datalog/program.js';
import { Interrupted } from '../oracle/runner.js';
import { hasLegalHints, withLegalHints } from '../semantics/hints.js';
import type { Case } from './finding.js';
import { gainsMark, gainsQuirk } from './identify.js';
import type { Failing } from './judge.js';
import { renameRelations, renameVariables, sortRules } from './passes/names.js';
import type { Pass } from './passes/pass.js';
import { dropBinders, dropEquations, dropLiterals, plainHeads, simplifyTerms } from './passes/rules.js';
import * as structure from './passes/structure.js';
import { simplifyTypes, simplifyValues } from './passes/values.js';

export const HINTS: readonly Pass[] = [structure.dropUnreachable, structure.dropHintKinds];

/** They take few runs, and most of a program. */
export const COARSE: readonly Pass[] = [
  ...HINTS,
  structure.moveOutput,
  structure.materialise,
  structure.dropRules,
  structure.dropHints,
];

/** A new reduction is one more pass here. */
export const ALL: readonly Pass[] = [
  ...COARSE,
  dropLiterals,
  structure.dropQualifiers,
  structure.dropFacts,
  structure.dropColumns,
  dropEquations,
  dropBinders,
  simplifyTerms,
  plainHeads,
  structure.mergeRelations,
  structure.foldRule,
  simplifyTypes,
  simplifyValues,
];

export const COSMETIC: readonly Pass[] = [sortRules, renameRelations, renameVariables];

/** The judgement of a candidate, if it still shows the failure. */
export type Test = (candidate: Case) => Promise<Failing | undefined>;

export type AnswerFor = (program: Program) => Case['expected'];

/** A failing case, which gets smaller. */
export class Reduction {
  /** Whether the budget or the time ended before the passes did. */
  cutShort = false;
  /** A file's own hints may be ones that crossrule would not draw, and are then left as they are. */
  private readonly vetsHints: boolean;

  constructor(
    public subject: Case,
    public judgement: Failing,
    private readonly language: Language,
    private readonly mayGoOn: () => boolean,
    private readonly answerFor?: AnswerFor,
  ) {
    this.vetsHints = hasLegalHints(subject.program, language);
  }

  /** Runs the passes to a fixpoint. */
  async run(passes: readonly Pass[], test: Test): Promise<void> {
    // A known answer holds for one program only.
    if (this.subject.expected && !this.answerFor) return;
    const seen = new Set([JSON.stringify(this.subject)]);
    const attempt = async (smaller: Case) => {
      const expected = this.answerFor?.(smaller.program);
      if (this.answerFor && !expected) return false;
      const candidate = expected ? { ...smaller, expected } : smaller;
      const key = JSON.stringify(candidate);
      if (seen.has(key)) return false;
      seen.add(key);
      if (gainsMark(this.subject.program, candidate.program, this.language)) return false;
      if (passes !== COSMETIC && !this.mayGoOn()) throw new Interrupted();
      const judgement = await test(candidate);
      if (!judgement || gainsQuirk(this.judgement, judgement, this.language)) return false;
      [this.subject, this.judgement] = [candidate, judgement];
      return true;
    };
    try {
      await attempt({ ...this.subject, engineArgs: [] });
      for (let before: Case | undefined; before !== this.subject;) {
        before = this.subject;
        for (const pass of passes) await this.apply(pass, attempt);
      }
    } catch (error) {
      if (!(error instanceof Interrupted)) throw error;
      this.cutShort = true;
    }
  }

  /** After a success the pass starts again on the smaller program, from where it had got to. */
  private async apply(pass: Pass, attempt: (candidate: Case) => Promise<boolean>): Promise<void> {
    for (let skip = 0, progress = true; progress;) {
      progress = false;
      let index = 0;
      for (const program of pass(this.subject.program, { language: this.language, facts: this.judgement.facts })) {
        if (index++ < skip) continue;
        progress = await attempt({ ...this.subject, program: this.tidy(program) });
        if (progress) break;
        skip++;
      }
    }
  }

  private tidy(program: Program): Program {
    return this.vetsHints ? withLegalHints(prune(program), this.language) : prune(program);
  }
}
