import type { Program } from '../datalog/program.js';
import { difference, type Tuple } from '../datalog/values.js';
import { shortCommit } from '../support/commit.js';
import { type Iteration, oracleNameOf, type Source } from '../triage/finding.js';
import { failingRow } from './evidence.js';
import type { Dialect, ReportedFinding, Tested } from './report.js';
import { counted, listed, type Quote } from './text.js';

const MAX_NAMED = 3;

/** What each oracle holds the whole program against. */
const COMPARED_WITH: Readonly<Record<ReturnType<typeof oracleNameOf>, string>> = {
  ire: 'its rules run one at a time',
  unhinted: 'its rules run one at a time',
  'known-answer': 'its known answer',
  base: 'its known answer',
  'split-rule': 'its one rule run in small steps',
};

/** The first paragraph: what goes wrong, and what makes it go away. */
export function explanation(finding: ReportedFinding, dialect: Dialect, quote: Quote): string {
  const { kind, blame, flaky, reruns, stack, partlyReduced } = finding;
  // 0.1.0, which named no oracle, listed every hint of a partly reduced case without having tried it.
  const needs = partlyReduced && !finding.case.oracle ? [] : finding.needs;
  const it = `The ${kind === 'mismatch' ? 'difference' : kind}`;
  const without = needs.slice(0, 10).map((name) => `without ${quote(name)}`);
  return [
    symptom(finding, dialect, quote),
    stack && `The top of its stack is ${stack.slice(0, MAX_NAMED).map(quote).join(', called from ')}.`,
    finding.case.expected &&
      finding.source.kind === 'generated' &&
      "The known answer is the base build's, and crossrule's own evaluation of the rule agrees with it.",
    without.length > 0 && `${it} goes away ${without.join(', and ')}.`,
    blame.length > 0 &&
      `${without.length > 0 ? 'It also' : it} goes away with ${blame.length > 1 ? 'any one of ' : ''}` +
        `${listed(blame.map(quote))} switched off.`,
    flaky &&
      (reruns.failed < reruns.total
        ? `It is flaky: it showed in ${reruns.failed} of ${counted(reruns.total, 're-run')}.`
        : 'It is flaky: it did not show in every run.'),
  ]
    .filter(Boolean)
    .join(' ');
}

function symptom(finding: ReportedFinding, dialect: Dialect, quote: Quote): string {
  const row = failingRow(finding.table);
  if (finding.kind === 'mismatch') return mismatch(row, COMPARED_WITH[oracleNameOf(finding.case)], dialect, quote);
  const verb = { crash: 'crashes on', error: 'gives an error for', hang: 'gives no answer within the time limit for' }[
    finding.kind
  ];
  const said = finding.message
    ? ` Its message, with names and numbers masked, is ${quote(finding.message.replace(/\.$/, ''))}.`
    : '';
  if (row && !row.optimized) return `${dialect.title} ${verb} a rule that runs alone.${said}`;
  if (finding.case.oracle === 'unhinted')
    return `${dialect.title} ${verb} the whole program, although it answers for the same program without its hints.${said}`;
  const contrast = row?.references.length ? ', although it answers for its rules run one at a time' : '';
  return `${dialect.title} ${verb} the whole program${contrast}.${said}`;
}

function mismatch(row: Iteration | undefined, other: string, dialect: Dialect, quote: Quote): string {
  if (row?.optimized?.answer.kind !== 'rows') return `The whole program disagrees with ${other}.`;
  const { program, answer } = row.optimized;
  const actual = new Map(Object.entries(answer.rows));
  const differing = Object.entries(row.expected)
    .map(([relation, expected]) => {
      const got = actual.get(relation) ?? [];
      return { relation, extra: difference(got, expected), missing: difference(expected, got) };
    })
    .filter(({ extra, missing }) => extra.length + missing.length > 0);
  const [first] = differing;
  if (!first) return `The whole program disagrees with ${other}.`;
  const names = listed(differing.map(({ relation }) => quote(relation)));
  const facts = (tuples: readonly Tuple[]) => namedFacts(program, first.relation, tuples, dialect, quote);
  return [
    differing.length > 1 ? `Relations ${names} differ` : `Relation ${names} differs`,
    ` between the whole program and ${other}.`,
    first.extra.length > 0 ? ` Only the whole program derives ${facts(first.extra)}.` : '',
    first.missing.length > 0 ? ` The whole program lacks ${facts(first.missing)}.` : '',
  ].join('');
}

function namedFacts(program: Program, relation: string, tuples: readonly Tuple[], dialect: Dialect, quote: Quote) {
  const named = tuples
    .slice(0, MAX_NAMED)
    .map((tuple) => quote(dialect.syntax.printFacts(program, relation, [tuple]).trim().replace(/\.$/, '')));
  return listed(tuples.length > MAX_NAMED ? [...named, `${tuples.length - MAX_NAMED} more`] : named);
}

/** Such as "Soufflé at a1303be3c", or with no commit the engine's own version. */
export function buildName({ commit, version }: Tested, { title }: Dialect, quote: Quote): string {
  if (commit) return `${title} at ${quote(shortCommit(commit))}`;
  return version && version !== 'unknown' ? `${title} ${quote(version)}` : title;
}

/** Where a finding came from and how far to trust it, as short phrases. */
export function provenance(finding: ReportedFinding, dialect: Dialect, quote: Quote): string[] {
  const { engine, reruns, original, partlyReduced } = finding;
  const [before, after] = [original.rules.length, finding.case.program.rules.length];
  const size = before > after ? `reduced from ${counted(before, 'rule')} to ${after}` : counted(after, 'rule');
  return [
    buildName(engine, dialect, quote) + (engine.build ? ` (${quote(engine.build)})` : ''),
    `failed ${reruns.failed} of ${counted(reruns.total, 're-run')}`,
    partlyReduced ? `${size}, only partly reduced` : size,
    sourceText(finding.source, quote),
  ];
}

function sourceText(source: Source, quote: Quote): string {
  switch (source.kind) {
    case 'generated':
      return `seed ${source.seed}, case ${source.index}`;
    case 'file':
      return `from ${quote(source.path)}`;
    case 'startup':
      return `from the start-up check of ${quote(source.feature)}`;
    case 'replay':
      return 'from the stored case of a known bug';
  }
}

/** Commits are written in full and bare, which GitHub turns into links. */
export const firstBadText = (commits: readonly string[]): string =>
  commits.length === 1
    ? `The first bad commit is ${listed(commits)}.`
    : `Some commits could not be tested, so the first bad commit is one of ${listed(commits, 20)}.`;
