// Some hints, such as Soufflé's compiled mode, take many seconds whatever the program. So many cases share each run.
import { slice } from '../../datalog/edit.js';
import type { HintRule } from '../../datalog/language.js';
import { pack } from '../../datalog/pack.js';
import { valuesOf, writesOf } from '../../datalog/traverse.js';
import { valuesIn } from '../../datalog/values.js';
import { addHint } from '../../generate/hints.js';
import { drawWhole } from '../../generate/optimized.js';
import type { Palette } from '../../generate/scope.js';
import { WEIGHTS } from '../../generate/weights.js';
import { compare } from '../../oracle/compare.js';
import type { Failure } from '../../oracle/failure.js';
import { predictAnswer } from '../../oracle/prediction.js';
import { hasQuirk } from '../../semantics/features.js';
import { withLegalHints } from '../../semantics/hints.js';
import type { Grown } from '../grow.js';
import type { Lane, Session } from '../session.js';
import { type Candidate, candidateOf, choosePack, secondsFor } from './choose.js';
import { narrowed } from './narrow.js';

const PACK = {
  /** The time of one run. Starting a compile takes some 15 s, and a crash spoils the whole pack. */
  leastSeconds: 25,
  mostSeconds: 90,
  /** One run takes at most this share of the time that is left, since its cost is only a guess. */
  shareOfRest: 0.7,
  /** The cases that a pack is chosen from. Fewer will do once they have taken this share of the time box to gather. */
  candidates: 80,
  gatheringShare: 0.05,
} as const;

/** Spends `compiled-share` of the time box on hints that are too slow to draw at each iteration. */
export class SlowBudget {
  private spent = 0;
  /** How many times the guess the last run took. */
  private slowness = 1;
  /** The finished cases that wait for a run, by language. */
  private readonly waiting = new Map<string, { readonly candidates: Candidate[]; readonly since: number }>();
  private readonly packedTraits = new Map<string, number>();

  constructor(
    private readonly session: Session,
    private readonly aimed: ReadonlySet<string>,
  ) {}

  /** Keeps a finished case while the budget has room, and runs a pack once there are enough to choose from. */
  async spendOn(finished: Grown, palette: Palette, lane: Lane): Promise<Failure | undefined> {
    const { box } = this.session;
    const { language, banned, random } = palette;
    const hint = random.any(language.hints.filter(({ name, slow }) => slow && !banned.has(name)));
    const candidate = hint && this.isDue(hint) && this.candidateFor(finished, palette);
    if (!candidate) return undefined;
    const waiting = this.waiting.get(language.name) ?? { candidates: [], since: box.seconds };
    this.waiting.set(language.name, waiting);
    const hasWaited = box.seconds - waiting.since > PACK.gatheringShare * box.totalSeconds;
    if (waiting.candidates.push(candidate) < PACK.candidates && !hasWaited) return undefined;

    this.waiting.delete(language.name);
    const chosen = choosePack(waiting.candidates, this.affordableSeconds, this.packedTraits);
    // The solver spares the reference runs with which a comparison follows the engine's choices.
    const runner = lane.runner.with({ predict: (program) => predictAnswer(program, language) });
    return this.run(chosen, hint, palette, { ...lane, runner });
  }

  /** In the units of `secondsFor`. */
  private get affordableSeconds(): number {
    const seconds = Math.max(PACK.leastSeconds, PACK.mostSeconds / this.slowness);
    return Math.min(seconds, (PACK.shareOfRest * this.session.box.secondsLeft) / this.slowness);
  }

  private isDue({ name }: HintRule): boolean {
    const { box, job } = this.session;
    const { compiledShare, aimedCompiledShare, jobs } = job.settings;
    const share = this.aimed.has(name) ? aimedCompiledShare : compiledShare;
    return this.spent < share * box.seconds * jobs && this.affordableSeconds >= PACK.leastSeconds;
  }

  /** The case with outputs, and with hints on its relations and rules. */
  private candidateFor({ program, stable: { facts } }: Grown, palette: Palette): Candidate | undefined {
    const { language, random } = palette;
    // Two back ends often differ on values such as `-0`. On a pull request, each such old bug would cost a compile.
    const values = [...valuesOf(program), ...[...facts.values()].flatMap(valuesIn)];
    if (this.session.base.isOffered && hasQuirk(values, language)) return undefined;
    // Some relations stay inside, where they can be inlined or specialised.
    const shown = [...new Set(program.rules.flatMap(writesOf))].filter(() => random.chance(WEIGHTS.screen.shownInPack));
    if (shown.length === 0) return undefined;
    const { program: hinted } = drawWhole({ ...palette, program: slice(program, shown), facts }, shown);
    const hints = hinted.hints.filter(({ relation, rule }) => relation !== undefined || rule !== undefined);
    return candidateOf({ program: withLegalHints({ ...hinted, hints }, language), facts }, language);
  }

  private async run(chosen: readonly Candidate[], hint: HintRule, palette: Palette, lane: Lane) {
    const { box, stats, job } = this.session;
    const judge = ({ program, facts }: Pick<Candidate, 'program' | 'facts'>) =>
      compare({ program, engineArgs: job.settings.engineArgs }, facts, lane.runner);
    // What fails even without the slow hint would spoil the pack.
    const members: Candidate[] = [];
    for (const candidate of chosen) if ((await judge(candidate)).kind === 'agrees') members.push(candidate);
    const [first, ...others] = members;
    if (!first) return undefined;
    const { program, facts } = pack([first, ...others], palette.language.types);
    const quick = await judge({ program, facts });
    if (quick.kind !== 'agrees') return quick.kind === 'fails' ? quick.failure : undefined;

    const [start, booked] = [box.seconds, this.slowness * secondsFor(members)];
    // The other jobs must see the cost before it is known.
    this.spent += booked;
    const judgement = await judge({ program: addHint(program, hint, { name: hint.name }, palette), facts });
    this.spent += box.seconds - start - booked;
    this.slowness = (box.seconds - start) / secondsFor(members);

    const isCompared =
      judgement.kind === 'agrees' || (judgement.kind === 'fails' && judgement.failure.kind === 'mismatch');
    const shown = program.rules.filter((rule) => writesOf(rule).some((name) => facts.get(name)?.length));
    if (isCompared) stats.features[hint.name] = (stats.features[hint.name] ?? 0) + shown.length;
    return judgement.kind === 'fails' ? narrowed(judgement, lane, this.session) : undefined;
  }
}
