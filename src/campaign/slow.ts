import { writesOf } from '../datalog/traverse.js';
import { addHint, drawHints } from '../generate/hints.js';
import type { Failure } from '../oracle/failure.js';
import { compare } from '../oracle/verdict.js';
import type { GrowingCase } from './case.js';
import { type Session, tally } from './session.js';

/** Spends `compiled-share` of the time box on hints that are too slow to draw at each iteration. */
export class SlowBudget {
  private spent = 0;
  /** A guess, until one has run. */
  private cost = 30;

  constructor(private readonly session: Session) {}

  /** Runs a finished case once with a slow hint and many outputs, if its turn has come. */
  async spendOn({ program, palette, stable, context }: GrowingCase): Promise<Failure | undefined> {
    const { box, stats, job } = this.session;
    const { compiledShare, jobs, engineArgs } = job.settings;
    const { language, banned, random } = palette;
    const rule = random.any(language.hints.filter(({ name, slow }) => slow && !banned.has(name)));
    const isDue = this.spent < compiledShare * box.seconds * jobs && box.secondsLeft > 2 * this.cost;
    if (!rule || !stable || !isDue) return undefined;

    // Some relations stay inside, where they can be inlined or specialised.
    const outputs = [...new Set(program.rules.flatMap(writesOf))].filter(() => random.chance(0.7));
    const slow = addHint({ ...program, outputs }, rule, { name: rule.name }, palette);
    if (outputs.length === 0 || slow.hints.length === 0) return undefined;
    const [start, booked] = [box.seconds, this.cost];
    this.spent += booked;
    const verdict = await compare(drawHints(slow, palette), stable.facts, context.runner, engineArgs);
    this.cost = box.seconds - start;
    this.spent += this.cost - booked;
    if (verdict.kind === 'agrees') tally(stats.features, [rule.name]);
    return verdict.kind === 'fails' ? verdict.failure : undefined;
  }
}
