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

/** Engines drop what the output cannot reach before they do much else, so most runs leave it out. */
const WHOLE_PROGRAM = 0.1;
/** How often an output is read through an observer. */
const OBSERVED = 0.65;
/** How often an earlier relation is checked beside the new one, so that the two are optimised together. */
const COMPANY = 0.2;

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
  const company = random.chance(COMPANY) ? (random.any(leavesOf(program))?.name ?? []) : [];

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
  // The oracle follows the engine's choices, so it must see each relation that may have some to make.
  const chosen = [...upstream(program, wanted)].filter(
    (name) => relationOf(program, name).choice && writersOf(program, name).length > 0,
  );
  const outputs = [
    ...wanted
      .filter((name) => !chosen.includes(name))
      .flatMap((name) => (beside.length === 0 && !random.chance(OBSERVED) ? name : observe(name, drawObserver))),
    ...chosen.flatMap((name) => (random.chance(WEIGHTS.choice.shownByCopy) ? observe(name, copyOf) : name)),
  ];
  const whole = random.chance(WHOLE_PROGRAM);
  return { program: drawHints(whole ? { ...program, outputs } : slice(program, outputs), scope), facts };
}

const leavesOf = (program: Program) =>
  program.relations.filter(({ name }) => writersOf(program, name).length > 0 && readersOf(program, name).length === 0);
