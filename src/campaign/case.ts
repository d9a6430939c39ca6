import { isRecursive } from '../datalog/dependencies.js';
import type { Facts, Program } from '../datalog/program.js';
import { constantsOf, inputsOf, writesOf } from '../datalog/traverse.js';
import { drawOptimized } from '../generate/optimized.js';
import { withProposal } from '../generate/proposal.js';
import { drawRule } from '../generate/rule.js';
import { admits, type Palette } from '../generate/scope.js';
import { type Context, Evaluation, type Stable } from '../oracle/evaluation.js';
import type { Failure } from '../oracle/failure.js';
import type { Runner } from '../oracle/runner.js';
import { compare, evaluateAll, SMALL, type Verdict, verdictOf } from '../oracle/verdict.js';
import { meetingFeatures } from '../semantics/features.js';
import { Unsound } from '../semantics/unsound.js';
import type { Exchange } from '../triage/finding.js';
import type { CampaignSettings, Stats } from './job.js';
import { tally } from './session.js';

/** With no `max-attempts`, a case that gets nowhere still ends. */
const HOPELESS = 50;

export type Parameters = Pick<
  CampaignSettings,
  'maxRules' | 'maxAttempts' | 'pEmpty' | 'pHead' | 'maxIterations' | 'engineArgs'
>;

/** One case of incremental rule evaluation. */
export class GrowingCase {
  stable: Stable | undefined;
  readonly context: Context;
  /** What has run so far, which triage need not run again. */
  readonly references: Exchange[] = [];

  constructor(
    public program: Program,
    readonly palette: Palette,
    private readonly parameters: Parameters,
    runner: Runner,
    private readonly stats: Stats,
  ) {
    const limits = { ...SMALL, maxIterations: parameters.maxIterations };
    // A cycle restarts from empty, and so repeats its first rounds.
    this.context = { runner: runner.with({ cache: new Map() }), limits, admits: (value) => admits(palette, value) };
  }

  /** Adds rules up to `max-rules`, and yields each failure. A failing rule is rolled back. */
  async *grow(): AsyncGenerator<Failure> {
    const { maxRules, maxAttempts } = this.parameters;
    const goal = this.program.rules.length + maxRules;
    const patience = Number.isFinite(maxAttempts) ? maxAttempts : HOPELESS;
    try {
      this.stable = await evaluateAll(this.program, this.context);
    } catch (error) {
      const verdict = verdictOf(error);
      if (verdict.kind === 'fails') yield verdict.failure;
      return;
    }
    for (let misses = 0; this.program.rules.length < goal && misses < patience;) {
      const before = this.program;
      const verdict = await this.iterate(this.stable).catch(verdictOf);
      misses = this.program === before ? misses + 1 : 0;
      if (verdict?.kind === 'unsound') tally(this.stats.discarded, [verdict.cause.message]);
      if (verdict?.kind === 'fails') yield verdict.failure;
    }
  }

  private async iterate(before: Stable): Promise<Verdict | undefined> {
    const { palette, stats, parameters } = this;
    const { random } = palette;
    // Drawn first, so that the generator knows when it need not steer for a result.
    const wish = { existingHead: random.chance(parameters.pHead), mayBeEmpty: random.chance(parameters.pEmpty) };
    const proposal = drawRule({ ...palette, program: this.program, facts: before.facts }, wish);
    if (!proposal) return undefined;
    stats.attempts++;

    const { rule } = proposal;
    const program = withProposal(this.program, proposal);
    const stable = await new Evaluation(program, before, this.context).update([rule]);
    this.references.push(...stable.references.values());
    const heads = writesOf(rule);
    const results = heads.flatMap((name) => (stable.derived.get(rule) ?? stable.facts).get(name) ?? []);
    if (results.length === 0 && !wish.mayBeEmpty) throw new Unsound('an empty result');

    const scope = { ...palette, program, facts: stable.facts };
    const optimized = drawOptimized(scope, heads, proposal.beside);
    const verdict = await this.compare(optimized);
    if (verdict.kind === 'unsound' || (verdict.kind === 'fails' && verdict.failure.kind === 'refusal')) return verdict;
    stats.rulesChecked++;
    if (results.length === 0) stats.emptyRules++;
    else {
      const values = [...heads, ...inputsOf(rule)].flatMap((name) => stable.facts.get(name)?.flat() ?? []);
      const languages = this.context.runner.profile.languages.length > 1 ? [program.language] : [];
      const hints = optimized.program.hints.map(({ name }) => name);
      tally(
        stats.features,
        new Set([
          ...proposal.features,
          ...meetingFeatures([...values, ...constantsOf(rule)], palette.language),
          ...hints,
          ...languages,
        ]),
      );
    }
    if (verdict.kind === 'fails') return verdict;

    const changed = [...stable.facts].filter(
      ([name, tuples]) => !heads.includes(name) && tuples !== before.facts.get(name),
    );
    // A cycle has cost many reference runs, which one more draw of hints can share.
    const again = heads.find((name) => isRecursive(program, name));
    const other = this.context.runner.profile.slow ? undefined : (random.any(changed)?.[0] ?? again);
    const second = other === undefined ? verdict : await this.compare(drawOptimized(scope, [other]));
    if (second.kind === 'agrees')
      [this.program, this.stable] = [program, { facts: stable.facts, derived: stable.derived }];
    return second;
  }

  private compare({ program, facts }: { program: Program; facts: Facts }): Promise<Verdict> {
    return compare(program, facts, this.context.runner, this.parameters.engineArgs);
  }
}
