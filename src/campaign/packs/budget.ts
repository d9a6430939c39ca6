// Some hints, such as Soufflé's compiled mode, take many seconds whatever the program. So many cases share each run.
import { slice } from '../../datalog/edit.js';
import type { HintRule } from '../../datalog/language.js';
import { type Checkable, pack, packedName } from '../../datalog/pack.js';
import { isOption } from '../../datalog/program.js';
import { valuesOf, writesOf } from '../../datalog/traverse.js';
import { valuesIn } from '../../datalog/values.js';
import { addHint } from '../../generate/hints.js';
import { drawWhole } from '../../generate/optimized.js';
import type { Palette } from '../../generate/scope.js';
import { WEIGHTS } from '../../generate/weights.js';
import { compare } from '../../oracle/compare.js';
import { LARGE } from '../../oracle/limits.js';
import { type Failing, isCompared } from '../../oracle/oracle.js';
import { predictAnswer } from '../../oracle/prediction.js';
import { inTime, type Runner } from '../../oracle/runner.js';
import { hasQuirk } from '../../semantics/features.js';
import { withLegalHints } from '../../semantics/hints.js';
import { dropped } from '../../triage/records.js';
import type { Sighting } from '../disputes.js';
import type { Grown } from '../grow.js';
import { slowShareOf } from '../job.js';
import type { Lane, Session } from '../session.js';
import { countEnding } from '../statistics.js';
import { Suspects } from '../suspects.js';
import { type Candidate, candidateOf, choosePack, secondsFor, thatAgree } from './choose.js';
import { narrowed } from './narrow.js';

const PACK = {
  /** The time of one run. Starting a compile takes some 8 s, and a crash spoils the whole pack. */
  leastSeconds: 15,
  mostSeconds: 50,
  /** One run takes at most this share of the time that is left, since its cost is only a guess. */
  shareOfRest: 0.7,
  /** The cases that a pack is chosen from. Fewer will do once they have taken this share of the time box to gather. */
  candidates: 80,
  gatheringShare: 0.05,
  /** A machine is never taken to be more than four times as fast as the guess. */
  leastSlowness: 0.25,
} as const;

interface Member extends Candidate {
  readonly seen: Sighting;
}

/** Spends `compiled-share` of the time box on hints that are too slow to draw at each iteration. */
export class SlowBudget {
  private spent = 0;
  /** How many times the guess the last run took. */
  private slowness = 1;
  /** The finished cases that wait for a run, by language. */
  private readonly waiting = new Map<string, { readonly candidates: Member[]; readonly since: number }>();
  private readonly packedTraits = new Map<string, number>();

  constructor(
    private readonly session: Session,
    private readonly aimed: ReadonlySet<string>,
  ) {}

  /** Keeps a finished case while the budget has room, and runs a pack once there are enough to choose from. */
  async spendOn(finished: Grown, seen: Sighting, palette: Palette, lane: Lane): Promise<void> {
    const { box } = this.session;
    const { language, banned, random } = palette;
    const hint = random.any(language.hints.filter(({ name, slow }) => slow && !banned.has(name)));
    const candidate = hint && this.isDue(hint) && this.candidateFor(finished, palette);
    if (!candidate) return;
    const waiting = this.waiting.get(language.name) ?? { candidates: [], since: box.seconds };
    this.waiting.set(language.name, waiting);
    const hasWaited = box.seconds - waiting.since > PACK.gatheringShare * box.totalSeconds;
    if (waiting.candidates.push({ ...candidate, seen }) < PACK.candidates && !hasWaited) return;

    this.waiting.delete(language.name);
    const chosen = choosePack(waiting.candidates, this.affordableSeconds, this.packedTraits);
    // The solver spares the reference runs with which a comparison follows the engine's choices.
    const runner = lane.runner.with({ draft: true, predict: (program) => predictAnswer(program, language) });
    return this.run(chosen, hint, palette, lane, runner);
  }

  /** In the units of `secondsFor`. */
  private get affordableSeconds(): number {
    const seconds = Math.max(PACK.leastSeconds, PACK.mostSeconds / this.slowness);
    return Math.min(seconds, (PACK.shareOfRest * this.session.box.secondsLeft) / this.slowness);
  }

  private isDue({ name }: HintRule): boolean {
    const { box, job } = this.session;
    const share = slowShareOf(job.settings, this.aimed.has(name));
    return this.spent < share * box.seconds * job.settings.jobs && this.affordableSeconds >= PACK.leastSeconds;
  }

  /** The case with outputs, and with hints on its relations and rules. */
  private candidateFor({ program, stable: { facts } }: Grown, palette: Palette): Candidate | undefined {
    const { language, random } = palette;
    // Two back ends often differ on values such as `-0`. On a pull request, each such old bug would cost a compile.
    const values = () => [...valuesOf(program), ...[...facts.values()].flatMap(valuesIn)];
    if (this.session.base.isOffered && hasQuirk(values(), language)) return undefined;
    // Some relations stay inside, where they can be inlined or specialised.
    const shown = [...new Set(program.rules.flatMap(writesOf))].filter(() => random.chance(WEIGHTS.screen.shownInPack));
    if (shown.length === 0) return undefined;
    const { program: hinted } = drawWhole({ ...palette, program: slice(program, shown), facts }, shown);
    const hints = hinted.hints.filter((own) => !isOption(own));
    return candidateOf({ program: withLegalHints({ ...hinted, hints }, language), facts }, language);
  }

  private async run(chosen: readonly Member[], hint: HintRule, palette: Palette, lane: Lane, runner: Runner) {
    const { session } = this;
    const { box, stats, job } = session;
    const judge = ({ program, facts }: Checkable) =>
      compare({ program, engineArgs: job.settings.engineArgs }, facts, runner);
    /** What fails even without the slow hint is reported, and would spoil the pack. */
    const agreesQuickly = async (own: Checkable, seen: Sighting) => {
      const judgement = await judge(own);
      if (judgement.kind === 'fails') await new Suspects(seen, lane, session).report(judgement);
      return judgement.kind === 'agrees';
    };
    const [first, ...others] = await thatAgree(chosen, (some) =>
      agreesQuickly(pack(some, palette.language.types), { ...some[0].seen, limits: LARGE }),
    );
    if (!first) return;
    const members = [first, ...others];
    const { program, facts } = pack([first, ...others], palette.language.types);

    const [start, booked] = [box.seconds, this.slowness * secondsFor(members)];
    // The other jobs must see the cost before it is known.
    this.spent += booked;
    const judgement = await judge({ program: addHint(program, hint, { name: hint.name }, palette), facts });
    this.spent += box.seconds - start - booked;
    // A run that ended early says nothing of the cost of a whole one, and has checked nothing.
    if (isCompared(judgement)) {
      this.slowness = Math.max(PACK.leastSlowness, (box.seconds - start) / secondsFor(members));
      const shown = program.rules.filter((rule) => writesOf(rule).some((name) => facts.get(name)?.length));
      stats.features[hint.name] = (stats.features[hint.name] ?? 0) + shown.length;
    }
    if (judgement.kind === 'fails') await this.report(judgement, [first, ...others], lane);
  }

  private async report(judgement: Failing, members: readonly [Member, ...Member[]], lane: Lane): Promise<void> {
    const { session } = this;
    const narrow = async () => {
      const base = await session.toolsFor(lane, { limits: LARGE }).base();
      return {
        failure: await narrowed(judgement, session.job.settings.engineArgs, base?.runner.with({ draft: true })),
      };
    };
    const result = await session.asTriage(() => inTime(narrow()));
    if (!result?.failure) {
      countEnding(session.stats, dropped(result ? 'same-on-base' : 'out-of-time'));
      return;
    }
    const { failure } = result;
    const isOwner = ({ program }: Member, index: number) =>
      program.outputs.some((name) => failure.program.outputs.includes(packedName(name, index)));
    const { source } = (members.find(isOwner) ?? members[0]).seen;
    await new Suspects({ source, limits: LARGE }, lane, session).report({ failure, facts: judgement.facts });
  }
}
