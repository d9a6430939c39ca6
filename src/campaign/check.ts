import { keepRules, prune, withoutText } from '../datalog/edit.js';
import type { Facts, Program } from '../datalog/program.js';
import { writesOf } from '../datalog/traverse.js';
import type { ParsedProgram } from '../engines/engine.js';
import type { Case } from '../oracle/case.js';
import { compare, judgementOf } from '../oracle/compare.js';
import { evaluateAll } from '../oracle/ire.js';
import { LARGE } from '../oracle/limits.js';
import type { Judgement } from '../oracle/oracle.js';
import { judge } from '../oracle/oracles.js';
import { affectedBy, nodesOf } from '../oracle/precedence.js';
import { ruleFeatures } from '../semantics/features.js';
import { withLegalHints } from '../semantics/hints.js';
import { withDeadline } from '../support/deadline.js';
import { splitDisputes } from './disputes.js';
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
  { path, program: parsed, lines }: File,
  lane: Lane,
  session: Session,
): Promise<DeclinedFile | undefined> {
  const { stats, job } = session;
  const { engineArgs, maxIterations } = job.settings;
  stats.cases++;
  const outputs = parsed.outputs.length > 0 ? parsed.outputs : parsed.rules.slice(-1).flatMap(writesOf);
  const program = { ...parsed, outputs };
  const runner = lane.runner.with({ patience: PATIENCE });
  const limits = { ...LARGE, maxIterations: Math.max(maxIterations, LARGE.maxIterations) };
  const seen = { source: { kind: 'file', path }, limits } as const;

  async function conclude(judgement: Judgement, subject?: Case): Promise<DeclinedFile | undefined> {
    if (judgement.kind === 'agrees') return undefined;
    if (judgement.kind === 'unjudged') {
      const { rule, reason } = judgement;
      return { path, line: rule && lines[program.rules.indexOf(rule)], reason: `it has ${reason}` };
    }
    const { failure } = judgement;
    const ending = await session.triage(lane, { ...seen, failure, ...(subject && { case: subject }) });
    if (failure.kind === 'refusal') session.countRefusal(failure, ending);
    if (ending.end === 'finding' || ending.end === 'hit') return undefined;
    if (failure.kind !== 'refusal') return { path, reason: `a ${failure.kind} could not be confirmed` };
    const what = failure.side === 'reference' ? 'one of its rules alone' : 'it';
    return { path, reason: `the engine refuses ${what}: ${'message' in failure.answer ? failure.answer.message : ''}` };
  }

  const evaluation = await evaluateAll(program, { runner, limits, predicts: true }).catch(judgementOf);
  if ('kind' in evaluation) return conclude(evaluation);
  const { facts, references } = evaluation;

  // The file as it was written comes first.
  const whole = await compare({ program, engineArgs }, facts, runner);
  if (whole.kind === 'unjudged' || (whole.kind === 'fails' && whole.failure.kind === 'refusal')) {
    const subject: Case = { program: withoutText(program), engineArgs, oracle: 'unhinted' };
    const hinted = await judge(subject, { runner, limits });
    return hinted.kind === 'fails' && hinted.failure.kind === 'error' ? conclude(hinted, subject) : conclude(whole);
  }
  for (const rule of program.rules) {
    stats.attempts++;
    stats.rulesChecked++;
    if (isEmpty(writesOf(rule), facts)) stats.emptyRules++;
    else tally(stats.features, ruleFeatures(rule, program, runner.languageOf(program)));
  }
  if (whole.kind === 'fails') return conclude(whole);

  // Then each rule that the solver disputes, and each relation with the rules before it.
  await splitDisputes([...references.values()], seen, { ...lane, runner }, session);
  for (const prefix of prefixesOf(withoutText(program))) {
    // A relation that only its callers bind has no facts to compare.
    if (!prefix.outputs.every((name) => facts.has(name))) continue;
    const judgement = await compare(
      { program: withLegalHints(prefix, runner.languageOf(prefix)), engineArgs },
      facts,
      runner,
    );
    if (judgement.kind !== 'fails' || judgement.failure.kind === 'refusal') continue;
    const declined = await conclude(judgement);
    // The file itself was judged, even if a part of it turns out to be merely slow.
    return judgement.failure.kind === 'hang' ? undefined : declined;
  }
  return undefined;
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
