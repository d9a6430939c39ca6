// Some hints, such as Soufflé's compiled mode, take many seconds whatever the program. So many cases share each run.
import { prune, slice } from '../datalog/edit.js';
import type { HintRule } from '../datalog/language.js';
import { type Checkable, pack } from '../datalog/pack.js';
import type { Program } from '../datalog/program.js';
import { writesOf } from '../datalog/traverse.js';
import { addHint } from '../generate/hints.js';
import { drawWhole } from '../generate/optimized.js';
import { WEIGHTS } from '../generate/weights.js';
import { compare } from '../oracle/compare.js';
import type { Failure } from '../oracle/failure.js';
import { predictAnswer } from '../oracle/prediction.js';
import type { Runner } from '../oracle/runner.js';
import { withLegalHints } from '../semantics/hints.js';
import { compileSeconds, layoutsOf } from './compile-cost.js';
import type { Grown, Growth } from './grow.js';
import { narrowed } from './narrow.js';
import type { Lane, Session } from './session.js';

const PACK = {
  /** The time of one run. Starting a compile takes some 15 s, and a crash spoils the whole pack. */
  leastSeconds: 30,
  mostSeconds: 90,
  /** One run takes at most this share of the time that is left, so that a failure can still be looked into. */
  shareOfRest: 0.7,
  /** Any case may join until the pack is this full. After that only those that need no new layout do, which are cheap. */
  openShare: 0.6,
  /** A pack runs as it is once this many cases have been turned away. */
  refusals: 40,
} as const;

interface Member extends Checkable {
  /** Its rules whose result is an output, and is not empty. */
  readonly checkedRules: number;
}

const secondsFor = (members: readonly Member[]) => compileSeconds(members.map(({ program }) => program));

/** Spends `compiled-share` of the time box on hints that are too slow to draw at each iteration. */
export class SlowBudget {
  private spent = 0;
  /** How many times the guess the last run took. */
  private slowness = 1;
  /** The finished cases that wait for a run, by language. */
  private readonly waiting = new Map<string, { readonly members: Member[]; refusals: number }>();

  constructor(
    private readonly session: Session,
    private readonly aimed: ReadonlySet<string>,
  ) {}

  /** Adds a finished case to the pack if the budget has room, and runs the pack once it is full. */
  async spendOn(finished: Grown, growth: Growth, lane: Lane): Promise<Failure | undefined> {
    const { language, banned, random } = growth.palette;
    const hints = language.hints.filter(({ name, slow }) => slow && !banned.has(name));
    const hint = random.any(hints);
    if (!hint || !this.isDue(hint)) return undefined;
    const waiting = this.waiting.get(language.name) ?? { members: [], refusals: 0 };
    this.waiting.set(language.name, waiting);
    const { members } = waiting;
    const runner = lane.runner.with({ predict: (program) => predictAnswer(program, language) });
    const member = this.fits(finished.program, members) && (await this.memberFor(finished, growth, runner));
    if (member) members.push(member);
    else waiting.refusals++;

    const [first, ...others] = members;
    if (!first || (secondsFor(members) < this.affordableSeconds && waiting.refusals < PACK.refusals)) return undefined;
    this.waiting.delete(language.name);
    return this.run([first, ...others], hint, growth, { ...lane, runner });
  }

  /** In the units of `compileSeconds`. */
  private get affordableSeconds(): number {
    return Math.min(PACK.mostSeconds, PACK.shareOfRest * this.session.box.secondsLeft) / this.slowness;
  }

  private fits(program: Program, members: readonly Member[]): boolean {
    if (members.length === 0 || secondsFor(members) < PACK.openShare * this.affordableSeconds) return true;
    const known = new Set(members.flatMap((member) => layoutsOf(member.program)));
    return layoutsOf(prune(program)).every((layout) => known.has(layout));
  }

  private isDue({ name }: HintRule): boolean {
    const { box, job } = this.session;
    const { compiledShare, aimedCompiledShare, jobs } = job.settings;
    const share = this.aimed.has(name) ? aimedCompiledShare : compiledShare;
    return (
      this.spent < share * box.seconds * jobs && PACK.shareOfRest * box.secondsLeft >= PACK.leastSeconds * this.slowness
    );
  }

  /** The case with hints of its own, unless it fails with them in a quick run, and so would spoil the pack. */
  private async memberFor({ program, stable }: Grown, { palette }: Growth, runner: Runner) {
    const { facts } = stable;
    // Some relations stay inside, where they can be inlined or specialised.
    const heads = [...new Set(program.rules.flatMap(writesOf))];
    const shown = heads.filter(() => palette.random.chance(WEIGHTS.screen.shownInPack));
    if (shown.length === 0) return undefined;
    const { program: hinted } = drawWhole({ ...palette, program: slice(program, shown), facts }, shown);
    const local = hinted.hints.filter(({ relation, rule }) => relation !== undefined || rule !== undefined);
    const own = withLegalHints({ ...hinted, hints: local }, palette.language);
    const { engineArgs } = this.session.job.settings;
    if ((await compare({ program: own, engineArgs }, facts, runner)).kind !== 'agrees') return undefined;
    const isChecked = (name: string) => own.outputs.includes(name) && facts.get(name)?.length;
    return { program: own, facts, checkedRules: own.rules.filter((rule) => writesOf(rule).some(isChecked)).length };
  }

  private async run(members: [Member, ...Member[]], hint: HintRule, { palette }: Growth, lane: Lane) {
    const { box, stats, job } = this.session;
    const { engineArgs } = job.settings;
    const { program, facts } = pack(members, palette.language.types);
    const quick = await compare({ program, engineArgs }, facts, lane.runner);
    if (quick.kind !== 'agrees') return quick.kind === 'fails' ? quick.failure : undefined;

    const guess = secondsFor(members);
    const [start, booked] = [box.seconds, this.slowness * guess];
    // The other jobs must see the cost before it is known.
    this.spent += booked;
    const slow = addHint(program, hint, { name: hint.name }, palette);
    const judgement = await compare({ program: slow, engineArgs }, facts, lane.runner);
    this.spent += box.seconds - start - booked;
    this.slowness = (box.seconds - start) / guess;
    if (process.env['DBG'])
      console.log(
        'pack',
        start,
        box.seconds - start,
        program.rules.length,
        new Set(layoutsOf(program)).size,
        guess,
        judgement.kind,
        judgement.kind === 'unjudged'
          ? judgement.reason
          : judgement.kind === 'fails' && 'message' in judgement.failure.answer && judgement.failure.answer.message,
      );
    if (judgement.kind === 'unjudged') return undefined;

    const rules = members.reduce((sum, { checkedRules }) => sum + checkedRules, 0);
    if (judgement.kind === 'agrees' || judgement.failure.kind === 'mismatch')
      stats.features[hint.name] = (stats.features[hint.name] ?? 0) + rules;
    return judgement.kind === 'fails' ? narrowed(judgement, lane, this.session) : undefined;
  }
}
