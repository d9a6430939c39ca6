import { mapRules } from '../../src/datalog/edit.js';
import { LARGE } from '../../src/oracle/limits.js';
import { judge } from '../../src/oracle/oracles.js';
import { Runner } from '../../src/oracle/runner.js';
import { triage } from '../../src/triage/triage.js';
import { naiveEngine } from '../naive.js';
import { written } from '../written.js';

export const NEGATION = 'loses a negation under a hint';
export const INEQUALITY = 'loses an inequality on a derived relation';
export const CRASH = { kind: 'crashed', message: 'fatal: bad' };
export const FAST = [{ name: 'fast' }];

/** A case for the toy evaluator, written in Soufflé's syntax. Its output is `o`. */
export async function caseOf(text, hints = []) {
  const program = { ...(await written(`.output o ${text}`)), language: 'toy', hints };
  return { program, engineArgs: [], oracle: 'ire' };
}

/** With {@link FAST} it shows {@link NEGATION}. It also shows {@link INEQUALITY}, and has more than either needs. */
export const TWO_FAULTS =
  'a(1). a(2). a(3). a(4). b(2). c(x) :- a(x). p(x, y) :- c(x), a(y), x < 4, !b(x). o(x) :- p(x, _).';

/** An evaluator that gives this answer to the programs that `when` picks. */
export const answering = (answer, when) =>
  naiveEngine([], (program, options) => (when(program, options) ? answer : undefined));

/** An evaluator that reads `<` as `<=` in the programs that `when` picks. */
export const loose = (when) =>
  naiveEngine([], (program) => {
    const loosened = (literal) => (literal.op === '<' ? { ...literal, op: '<=' } : literal);
    const changed = mapRules(program, (rule) => ({ ...rule, body: rule.body.map(loosened) }));
    return when(program) ? naiveEngine().run(changed, {}) : undefined;
  });

export const isWhole = ({ rules }) => rules.length > 1;
export const isHinted = ({ hints }) => hints.length > 0;
export const negates = ({ rules }) => rules.some(({ body }) => body.some(({ negated }) => negated));

export const harnessOf = (engine, signal) => ({ runner: new Runner(engine, { signal }), limits: LARGE });

/** What triage needs of a run. Its clock stands still. */
export const toolsFor = (head, { base, signal, earlier = [], share, clock, fresh = head } = {}) => ({
  head: harnessOf(head, signal),
  base: async () => base && harnessOf(base, signal),
  wantsBase: base !== undefined,
  openEngine: async () => fresh,
  clock: clock ?? { seconds: 0, totalSeconds: 300, mayReduce: true },
  earlier: () => earlier,
  share: () => share,
});

const SOURCE = { kind: 'generated', seed: 1, index: 0 };

/** The record of a case that fails on the engine, as `confirm` would make it. */
export async function confirmedOn(engine, subject) {
  const judgement = await judge(subject, harnessOf(engine));
  if (judgement.kind !== 'fails') throw new Error(`The test's case does not fail: it is ${judgement.kind}.`);
  return { case: subject, judgement, source: SOURCE, seconds: 1, flaky: false };
}

export async function suspectOn(engine, subject) {
  const { judgement } = await confirmedOn(engine, subject);
  return { case: subject, failure: judgement.failure, source: SOURCE, limits: LARGE, seconds: 1, references: [] };
}

/** How a case that fails on `head` ends. */
export const endingOf = async (head, subject, options) =>
  triage(await suspectOn(head, subject), toolsFor(head, options));

export const findingOf = async (...args) => (await endingOf(...args)).finding;
