import type { Program } from '../datalog/program.js';
import { writesOf } from '../datalog/traverse.js';
import type { Tuple } from '../datalog/values.js';
import { previewInto } from '../semantics/preview.js';
import { safely } from '../semantics/unsound.js';
import { solverFor } from './body.js';
import { withProposal } from './proposal.js';
import { drawRule } from './rule.js';
import type { Palette } from './scope.js';
import { drawSkeleton } from './skeleton.js';
import { WEIGHTS } from './weights.js';

/**
 * Grows a program without an engine, on crossrule's own rough idea of its facts. Each step has the
 * newest rule's head as its output.
 */
export function* sketch(palette: Palette, attempts: number): Generator<{ program: Program; features: Set<string> }> {
  let program = drawSkeleton(palette);
  const facts = new Map<string, readonly Tuple[]>(program.relations.map(({ name, facts: own }) => [name, own]));
  for (let attempt = 0; attempt < attempts; attempt++) {
    const scope = { ...palette, program, facts };
    const proposal = drawRule(scope, {
      existingHead: attempt > 0 && palette.random.chance(WEIGHTS.case.existingHeadInSketch),
      mayBeEmpty: false,
    });
    if (!proposal) continue;
    const { rule, features } = proposal;
    program = withProposal(program, proposal);
    if (rule.kind === 'derive') safely(() => previewInto(facts, rule, solverFor(scope)));
    yield { program: { ...program, outputs: writesOf(rule) }, features };
  }
}
