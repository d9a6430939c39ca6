import type { Program } from '../datalog/program.js';
import { ORDINARY } from '../datalog/sizes.js';
import { previewInto } from '../semantics/preview.js';
import { safely } from '../semantics/unsound.js';
import { solverFor } from './body.js';
import { withProposal } from './proposal.js';
import { drawRule } from './rule.js';
import type { Palette } from './scope.js';
import { WEIGHTS } from './weights.js';

/** Features whose rules can make a program unsound, which only the oracle would see. */
const RISKY = ['recursion', 'subsumption', 'recursive-subsumption', 'recursive-aggregate', 'long-recursion'];

/** The skeleton with more rules for one of its relations than a whole case would add. */
export function withManyRules(skeleton: Program, palette: Palette): Program {
  const { random } = palette;
  const target = random.any(skeleton.relations.filter(({ equivalence, choice }) => !equivalence && !choice))?.name;
  const safe = (names: ReadonlySet<string>) => new Set([...names].filter((name) => !RISKY.includes(name)));
  const facts = new Map(skeleton.relations.map(({ name, facts: own }) => [name, own]));
  let program = skeleton;
  for (let left = random.pick(WEIGHTS.size.rules); target !== undefined && left > 0; left--) {
    const scope = { ...palette, features: safe(palette.features), focus: safe(palette.focus), program, facts, target };
    const proposal = drawRule(scope, { existingHead: true, mayBeEmpty: false });
    if (proposal?.rule.kind !== 'derive') continue;
    const { rule } = proposal;
    safely(() => previewInto(facts, rule, solverFor(scope)));
    if ((facts.get(target)?.length ?? 0) > ORDINARY.tuples) break;
    program = withProposal(program, proposal);
  }
  return program;
}
