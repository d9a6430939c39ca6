// A case takes a hundredth of the time to grow that it takes to compile. So a pack gets the best few of many cases.
import type { Language } from '../../datalog/language.js';
import type { Checkable } from '../../datalog/pack.js';
import type { Program } from '../../datalog/program.js';
import { termsOf } from '../../datalog/traverse.js';
import { rootOf } from '../../datalog/types.js';
import { ruleFeatures } from '../../semantics/features.js';

/**
 * Soufflé's seconds to compile at `-O3` on one core, which a timed run corrects. It makes a data structure for each
 * layout of relation, so cases that share their layouts are cheap together.
 */
const SECONDS = { start: 15, layout: 2.5, rule: 0.5 } as const;

/** A finished case that could join a pack. */
export interface Candidate extends Checkable {
  /** The kinds of the columns of each of its relations. */
  readonly layouts: readonly string[];
  /** What it would test: its layouts and hints, and each rule's features, functors and aggregates. */
  readonly traits: readonly string[];
}

export function candidateOf({ program, facts }: Checkable, language: Language): Candidate {
  const layouts = [...new Set(layoutsOf(program))];
  const ofRules = program.rules.flatMap((rule) => {
    const names = termsOf(rule).flatMap((term) => (term.kind === 'call' || term.kind === 'aggregate' ? term.name : []));
    return [...new Set([...ruleFeatures(rule, program, language), ...names])];
  });
  const hints = new Set(program.hints.map(({ name }) => name));
  return { program, facts, layouts, traits: [...layouts, ...hints, ...ofRules] };
}

function layoutsOf({ relations, types }: Program): string[] {
  // Symbols, records and branches are stored as the numbers that stand for them.
  const kindOf = (root: unknown) => (root === 'float' || root === 'unsigned' ? root : 'number');
  return relations.map(({ columns }) => `(${columns.map((type) => kindOf(rootOf(type, types))).join()})`);
}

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
