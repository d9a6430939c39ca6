// Valid, non-empty cases a minute: grown rule by rule, against written whole with no facts to go by.
// Usage: npm run bench:blind -- engine=souffle max-rules=40,60
import { writesOf } from '../../src/datalog/traverse.js';
import { withProposal } from '../../src/generate/proposal.js';
import { drawRule } from '../../src/generate/rule.js';
import { eachCase } from './cases.js';
import { combinations, round } from './settings.js';

/** Each gives the tuples of the last rule's head, or nothing for a case that is not valid or not complete. */
const METHODS = {
  async incremental({ attempts, parameters: { maxRules } }) {
    let kept;
    // A failing rule is rolled back, and the case goes on.
    for await (const { judgement, checked } of attempts) if (judgement.kind === 'agrees') kept = checked.steps.at(-1);
    return kept?.program.rules.length === maxRules && kept.stable.facts.get(writesOf(kept.program.rules.at(-1))[0]);
  },

  async blind({ program, palette, harness, parameters: { maxRules, pHead } }) {
    for (let attempt = 0; program.rules.length < maxRules && attempt < 10 * maxRules; attempt++) {
      const wish = { existingHead: palette.random.chance(pHead), mayBeEmpty: true };
      const proposal = drawRule({ ...palette, program, facts: new Map() }, wish);
      if (proposal) program = withProposal(program, proposal);
    }
    if (program.rules.length < maxRules) return undefined;
    const [output] = writesOf(program.rules.at(-1));
    return (await harness.runner.optimized({ ...program, outputs: [output] }, [])).rows?.[output];
  },
};

const rows = {};
for (const { label, options } of combinations({ seed: '1', time: '60s' }))
  for (const [name, method] of Object.entries(METHODS)) {
    const results = [];
    const { minutes } = await eachCase(options, async (...each) => results.push(await method(...each)));
    rows[`${label} ${name}`] = {
      'cases/min': round(results.length / minutes),
      'valid/min': round(results.filter(Boolean).length / minutes),
      'non-empty/min': round(results.filter((tuples) => tuples?.length > 0).length / minutes),
    };
  }
console.table(rows);
