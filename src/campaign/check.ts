import { keepRules, prune } from '../datalog/edit.js';
import type { Facts, Program } from '../datalog/program.js';
import { writesOf } from '../datalog/traverse.js';
import type { ParsedProgram } from '../engines/engine.js';
import { compare, judgementOf } from '../oracle/compare.js';
import { evaluateAll } from '../oracle/ire.js';
import { LARGE } from '../oracle/limits.js';
import type { Judgement } from '../oracle/oracle.js';
import { affectedBy, nodesOf } from '../oracle/precedence.js';
import type { Runner } from '../oracle/runner.js';
import { ruleFeatures } from '../semantics/features.js';
import { withLegalHints } from '../semantics/hints.js';
import { withDeadline } from '../support/deadline.js';
import type { DeclinedFile, Job, RunResult } from './job.js';
import { type Lane, Session } from './session.js';
import { tally } from './statistics.js';

/** People's programs are larger than generated ones. */
const PATIENCE = 10;
/** While others wait, one file gets an equal share of the time left. Most need far less, so it is at least a tenth. */
const MAX_SHARES = 10;

type File = ParsedProgram & { readonly path: string };

/** Runs IRE over programs that people wrote. */
export function checkPrograms(job: Job, files: readonly File[]): Promise<RunResult> {
  return Session.with(job, async (session) => {
    const declined = new Map<File, DeclinedFile | undefined>(
      files.map((file) => [file, { path: file.path, reason: 'the time ran out before it was judged' }]),
    );
    let waiting = files.length;
    // Small files first, so that a large one cannot keep them from being judged.
    const sizeOf = ({ program }: File) =>
      program.relations.reduce((sum, { facts }) => sum + facts.length, program.rules.length);
    await session.distribute(
      files.toSorted((a, b) => sizeOf(a) - sizeOf(b)),
      async (file, lane) => {
        const { box } = session;
        const shareMs = (1000 * box.secondsLeft) / Math.max(1, Math.min(waiting-- / job.settings.jobs, MAX_SHARES));
        const signal = withDeadline(box.generating, shareMs);
        declined.set(file, await checkFile(file, { ...lane, runner: lane.runner.with({ signal }) }, session));
      },
    );
    return session.result({ declined: [...declined.values()].filter((file) => file !== undefined) });
  });
}

async function checkFile(
  { path, program, lines }: File,
  lane: Lane,
  session: Session,
): Promise<DeclinedFile | undefined> {
  const { stats } = session;
  stats.cases++;
  const judgement = await judgeFile(program, lane.runner.with({ patience: PATIENCE }), session).catch(judgementOf);
  if (judgement.kind === 'agrees') return undefined;
  if (judgement.kind === 'unjudged') {
    const { rule, reason } = judgement;
    return { path, line: rule && lines[program.rules.indexOf(rule)], reason: `it has ${reason}` };
  }
  const { failure } = judgement;
  const { end } = await session.triage(lane, { failure, source: { kind: 'file', path }, limits: LARGE });
  if (failure.kind !== 'refusal')
    return end === 'finding' || end === 'hit'
      ? undefined
      : { path, reason: `a ${failure.kind} could not be confirmed` };
  session.countInvalid(failure);
  const what = failure.side === 'reference' ? 'one of its rules alone' : 'it';
  return { path, reason: `the engine refuses ${what}: ${'message' in failure.answer ? failure.answer.message : ''}` };
}

/** The program as it was written comes first, and then each relation with the rules before it. */
async function judgeFile(program: Program, runner: Runner, { job, stats }: Session): Promise<Judgement> {
  const { engineArgs, maxIterations } = job.settings;
  const language = runner.languageOf(program);
  const { facts } = await evaluateAll(program, {
    runner,
    limits: { ...LARGE, maxIterations: Math.max(maxIterations, LARGE.maxIterations) },
  });
  const outputs = program.outputs.length > 0 ? program.outputs : program.rules.slice(-1).flatMap(writesOf);
  const whole = await compare({ program: { ...program, outputs }, engineArgs }, facts, runner);
  if (whole.kind === 'unjudged' || (whole.kind === 'fails' && whole.failure.kind === 'refusal')) return whole;
  for (const rule of program.rules) {
    stats.attempts++;
    stats.rulesChecked++;
    if (isEmpty(writesOf(rule), facts)) stats.emptyRules++;
    else tally(stats.features, ruleFeatures(rule, program, language));
  }
  if (whole.kind === 'fails') return whole;

  for (const prefix of prefixesOf(program)) {
    const judgement = await compare({ program: withLegalHints(prefix, language), engineArgs }, facts, runner);
    if (judgement.kind === 'fails' && judgement.failure.kind !== 'refusal') return judgement;
  }
  return whole;
}

const isEmpty = (names: readonly string[], facts: Facts) => names.every((name) => !facts.get(name)?.length);

function* prefixesOf(program: Program): Generator<Program> {
  const done = new Set<string>();
  for (const { relations } of affectedBy(nodesOf(program), program)) {
    for (const name of relations) done.add(name);
    for (const name of relations) {
      const prefix = keepRules({ ...program, outputs: [name] }, (rule) =>
        writesOf(rule).some((head) => done.has(head)),
      );
      if (prefix.rules.some((rule) => writesOf(rule).includes(name))) yield prune(prefix);
    }
  }
}
