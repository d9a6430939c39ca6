import { writesOf } from '../datalog/traverse.js';
import { addHint, drawHints } from '../generate/hints.js';
import { compare } from '../oracle/compare.js';
import type { Failure } from '../oracle/failure.js';
import type { Grown, Growth } from './grow.js';
import type { Session } from './session.js';
import { tally } from './statistics.js';

/** Spends `compiled-share` of the time box on hints that are too slow to draw at each iteration. */
export class SlowBudget {
  private spent = 0;
  /** A guess, until one has run. */
  private cost = 30;

  constructor(private readonly session: Session) {}

  /** Runs a finished case once with a slow hint and many outputs, if its turn has come. */
  async spendOn({ program, stable }: Grown, { palette, harness }: Growth): Promise<Failure | undefined> {
    const { box, stats, job } = this.session;
    const { compiledShare, jobs, engineArgs } = job.settings;
    const { language, banned, random } = palette;
    const rule = random.any(language.hints.filter(({ name, slow }) => slow && !banned.has(name)));
    const isDue = this.spent < compiledShare * box.seconds * jobs && box.secondsLeft > 2 * this.cost;
    if (!rule || !isDue) return undefined;

    // Some relations stay inside, where they can be inlined or specialised.
    const outputs = [...new Set(program.rules.flatMap(writesOf))].filter(() => random.chance(0.7));
    const slow = addHint({ ...program, outputs }, rule, { name: rule.name }, palette);
    if (outputs.length === 0 || slow.hints.length === 0) return undefined;
    const [start, booked] = [box.seconds, this.cost];
    this.spent += booked;
    const judgement = await compare({ program: drawHints(slow, palette), engineArgs }, stable.facts, harness.runner);
    this.cost = box.seconds - start;
    this.spent += this.cost - booked;
    if (judgement.kind === 'agrees') tally(stats.features, [rule.name]);
    return judgement.kind === 'fails' ? judgement.failure : undefined;
  }
}
