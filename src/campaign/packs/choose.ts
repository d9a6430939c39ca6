// A case takes a hundredth of the time to grow that it takes to compile. So a pack gets the best few of many cases.
import type { Language } from '../../datalog/language.js';
import type { Checkable } from '../../datalog/pack.js';
import { type Program, type Relation, relationOf } from '../../datalog/program.js';
import { ORDINARY } from '../../datalog/sizes.js';
import { inputsOf, termsOf } from '../../datalog/traverse.js';
import { rootOf } from '../../datalog/types.js';
import { ruleFeatures } from '../../semantics/features.js';

/**
 * Soufflé's seconds to compile a draft on one core, which a timed run corrects. It makes a data structure for each
 * layout of relation, so cases that share their layouts are cheap together.
 */
const SECONDS = { start: 8, layout: 1.2, rule: 0.25 } as const;

/** A finished case that could join a pack. */
export interface Candidate extends Checkable {
  /** The kinds of the columns of each of its relations. */
  readonly layouts: readonly string[];
  /** What it would test: its layouts and hints, and each rule's features, functors and aggregates, alone and by type. */
  readonly traits: readonly string[];
}

export function candidateOf({ program, facts }: Checkable, language: Language): Candidate {
  const layouts = [...new Set(program.relations.map((relation) => `(${kindsOf(relation, program).join()})`))];
  const ofRules = program.rules.flatMap((rule) => {
    const names = termsOf(rule).flatMap((term) => (term.kind === 'call' || term.kind === 'aggregate' ? term.name : []));
    const features = [...ruleFeatures(rule, program, language), ...names];
    // A back end has code for each type of an operation, and another data structure for a wide relation.
    const kinds = inputsOf(rule).flatMap((name) => {
      const own = kindsOf(relationOf(program, name), program);
      return own.length > ORDINARY.columns ? own.map((kind) => `wide ${kind}`) : own;
    });
    const typed = kinds
      .filter((kind) => kind !== 'number')
      .flatMap((kind) => features.map((own) => `${own} on ${kind}`));
    return [...new Set([...features, ...typed])];
  });
  const hints = new Set(program.hints.map(({ name }) => name));
  return { program, facts, layouts, traits: [...layouts, ...hints, ...ofRules] };
}

/** Symbols, records and branches are stored as the numbers that stand for them. */
const kindsOf = ({ columns }: Relation, { types }: Program): string[] =>
  columns.map((type) => rootOf(type, types)).map((root) => (root === 'float' || root === 'unsigned' ? root : 'number'));

/** A guess at the time that one compile of all the candidates takes. */
export function secondsFor(candidates: readonly Candidate[]): number {
  const rules = candidates.reduce((sum, { program }) => sum + program.rules.length, 0);
  const layouts = new Set(candidates.flatMap((own) => own.layouts));
  return SECONDS.start + SECONDS.layout * layouts.size + SECONDS.rule * rules;
}

/**
 * Fills a pack of these seconds. Each next member is the one that tests the most for its cost, where a trait
 * is worth less the more often it has been packed.
 * @param packed How often each trait has been packed. It is brought up to date.
 */
export function choosePack<Own extends Candidate>(
  candidates: readonly Own[],
  seconds: number,
  packed: Map<string, number>,
): Own[] {
  const chosen: Own[] = [];
  const worthOf = ({ traits }: Own) => traits.reduce((sum, trait) => sum + 1 / (1 + (packed.get(trait) ?? 0)), 0);
  for (;;) {
    const spent = secondsFor(chosen);
    const [best] = candidates
      .filter((own) => !chosen.includes(own))
      .map((own) => ({ own, cost: secondsFor([...chosen, own]) - spent }))
      .filter(({ cost }) => spent + cost <= seconds)
      .map(({ own, cost }) => ({ own, rate: worthOf(own) / cost }))
      .sort((a, b) => b.rate - a.rate);
    if (!best) return chosen;
    chosen.push(best.own);
    for (const trait of best.own.traits) packed.set(trait, (packed.get(trait) ?? 0) + 1);
  }
}

/**
 * Each of the candidates that agrees together with those kept before it. One member's hint can bring a pass, and
 * so an old bug, to all the others, and that must not cost the whole pack.
 */
export async function thatAgree<Own>(
  candidates: readonly Own[],
  agree: (some: readonly [Own, ...Own[]]) => Promise<boolean>,
): Promise<Own[]> {
  let kept: Own[] = [];
  for (const candidate of candidates) if (await agree([candidate, ...kept])) kept = [candidate, ...kept];
  return kept;
}
