import { readersOf, upstream, writersOf } from '../datalog/dependencies.js';
import { slice } from '../datalog/edit.js';
import { type Facts, type Program, relationOf } from '../datalog/program.js';
import { writesOf } from '../datalog/traverse.js';
import { ruleFeatures } from '../semantics/features.js';
import { previewInto } from '../semantics/preview.js';
import { safely } from '../semantics/unsound.js';
import { solverFor } from './body.js';
import { drawHints } from './hints.js';
import { copyOf, drawObserver } from './observer.js';
import { withProposal } from './proposal.js';
import type { Scope } from './scope.js';
import { WEIGHTS } from './weights.js';

/**
 * An optimized program that shows these relations, with its hints, and the facts to compare it with.
 * An observer's facts are the solver's. If they differ, triage runs that rule alone like any other.
 * @param beside Relations that the optimiser should be free to merge with those.
 */
export function drawOptimized(
  scope: Scope,
  shown: readonly string[],
  beside: readonly string[] = [],
): { program: Program; facts: Facts } {
  const { random, banned, language } = scope;
  let { program } = scope;
  const facts = new Map(scope.facts);
  const company = random.chance(WEIGHTS.optimized.company) ? (random.any(leavesOf(program))?.name ?? []) : [];

  /** The output that shows a relation through an observer, or the relation itself if the case cannot have that one. */
  const observe = (name: string, draw: typeof drawObserver): readonly string[] => {
    const now = { ...scope, program, facts };
    const proposal = draw(now, relationOf(program, name));
    const { rule, relations } = proposal;
    const observed = withProposal(program, proposal);
    if (rule.kind !== 'derive' || [...ruleFeatures(rule, observed, language)].some((own) => banned.has(own)))
      return [name];
    for (const relation of relations) facts.set(relation.name, relation.facts);
    // An observer's work is linear in the size of the relation.
    if (safely(() => previewInto(facts, rule, solverFor(now, Infinity))) === undefined) return [name];
    program = observed;
    return writesOf(rule);
  };
  const wanted = [...new Set([...shown, ...beside, company].flat())];
  const chosen = withChoices(program, wanted);
  const outputs = [
    ...wanted
      .filter((name) => !chosen.includes(name))
      .flatMap((name) =>
        beside.length === 0 && !random.chance(WEIGHTS.optimized.observed) ? name : observe(name, drawObserver),
      ),
    ...chosen.flatMap((name) => (random.chance(WEIGHTS.choice.shownByCopy) ? observe(name, copyOf) : name)),
  ];
  const whole = random.chance(WEIGHTS.optimized.whole);
  return { program: drawHints(whole ? { ...program, outputs } : slice(program, outputs), scope), facts };
}

/** The paper's optimized program: every rule so far, with the new rule's relations as its outputs. */
export function drawWhole(scope: Scope, shown: readonly string[]): { program: Program; facts: Facts } {
  const { program, facts } = scope;
  const outputs = [...new Set([...shown, ...withChoices(program, shown)])];
  return { program: drawHints({ ...program, outputs }, scope), facts };
}

/** The oracle follows the engine's choices, so it must see each relation that may have some to make. */
export const withChoices = (program: Program, shown: readonly string[]) =>
  [...upstream(program, shown)].filter(
    (name) => relationOf(program, name).choice && writersOf(program, name).length > 0,
  );

const leavesOf = (program: Program) =>
  program.relations.filter(({ name }) => writersOf(program, name).length > 0 && readersOf(program, name).length === 0);
