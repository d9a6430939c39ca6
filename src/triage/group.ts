import type { Finding, Origin } from './finding.js';
import { digest, hasIdentity, haveSameHints, isSameBug, lookAlike, resembles } from './identity.js';

export interface Grouping<F extends Finding> {
  /** Findings that carry the id of an issue. Those of two issues are never joined. */
  readonly known: readonly F[];
  readonly fresh: readonly F[];
  /** Ids that a new bug must not take, such as those of issues whose case passes. */
  readonly reserved?: readonly string[];
}

/**
 * Groups findings into bugs, and gives the best finding of each, with the bug's id and all its hits. The groups do
 * not depend on the order of the findings. Each is compared with the first of a group only, so that a chain of
 * likenesses cannot join two bugs.
 */
export function groupFindings<F extends Finding>({ known, fresh, reserved = [] }: Grouping<F>): F[] {
  const issues = new Map<string, [F, ...F[]]>();
  for (const finding of known.toSorted(bySimplicity)) {
    if (!issues.get(finding.id)?.push(finding)) issues.set(finding.id, [finding]);
  }
  const others: [F, ...F[]][] = [];
  for (const finding of fresh.toSorted(bySimplicity)) {
    const group = nearest(finding, [...issues.values()]) ?? nearest(finding, others);
    if (!group?.push(finding)) others.push([finding]);
  }

  // A regression may share a fingerprint with an old bug, but never an id. The old bug keeps the plain one.
  const taken = new Set([...reserved, ...known.flatMap(({ id, fingerprint }) => [id, fingerprint])]);
  const named = others
    .map(combine)
    .toSorted((a, b) => Number(isRegression(a)) - Number(isRegression(b)))
    .map((finding) => {
      let { id } = finding;
      while (taken.has(id)) id = digest(id);
      taken.add(id);
      return { ...finding, id };
    });
  const position = ({ fingerprint }: F) => [...known, ...fresh].findIndex((own) => own.fingerprint === fingerprint);
  return [...[...issues].map(([id, members]) => ({ ...combine(members), id })), ...named].sort(
    (a, b) => a.firstSeenSeconds - b.firstSeenSeconds || position(a) - position(b),
  );
}

export const isRegression = ({ origin }: Pick<Finding, 'origin'>): boolean => origin === 'regression';

function nearest<Group extends readonly [Finding, ...Finding[]]>(finding: Finding, groups: readonly Group[]) {
  const kin = groups.filter(([first]) => isRegression(first) === isRegression(finding));
  const alike = kin.filter(([first]) => belongsTo(finding, first));
  return (
    kin.find((members) => members.some(({ fingerprint }) => fingerprint === finding.fingerprint)) ??
    alike.find(([first]) => hasIdentity(first) && hasIdentity(finding) && haveSameHints(first, finding)) ??
    alike[0]
  );
}

function belongsTo(finding: Finding, first: Finding): boolean {
  if (!hasIdentity(finding) || !hasIdentity(first)) return false;
  if (!finding.partlyReduced) return isSameBug(finding, first);
  return first.partlyReduced ? lookAlike(finding, first) : resembles(finding, first);
}

/** The best of several findings of one bug, with the hits of all. */
export function combine<F extends Finding>(members: readonly [F, ...F[]]): F {
  const best = members.reduce((a, b) => (byWorth(b, a) < 0 ? b : a));
  // A known bug's stored case has no hits, and its replay is no sighting by the campaign.
  const seen = members.filter(({ hits }) => hits > 0);
  return {
    ...best,
    hits: seen.reduce((sum, { hits }) => sum + hits, 0),
    firstSeenSeconds: Math.min(...(seen.length > 0 ? seen : members).map(({ firstSeenSeconds }) => firstSeenSeconds)),
  };
}

type Ranked = Omit<Finding, 'table'>;

const orderedBy = (ranks: (finding: Ranked) => readonly number[]) => (a: Ranked, b: Ranked) => {
  const other = ranks(b);
  return ranks(a).reduce((order, rank, at) => order || rank - (other[at] ?? 0), 0);
};

const sizeOf = ({ case: { program }, source }: Ranked) => [
  program.rules.length,
  program.relations.reduce((sum, { facts }) => sum + facts.length, 0),
  source.kind === 'generated' ? source.index : -1,
];

/** The first of a group is the one that needs the least, since the others are compared with it. */
const bySimplicity = orderedBy((finding) => [
  Number(finding.partlyReduced),
  Number(finding.kind === 'hang'),
  (finding.traits?.families.length ?? 0) + (finding.traits?.marks.length ?? 0),
  ...sizeOf(finding),
  Number.parseInt(finding.fingerprint, 16),
]);

/** A case that fails only after the change is evidence, whatever other cases of the bug did on the base. */
const ORIGIN_ORDER: readonly Origin[] = ['regression', 'preexisting', 'unknown'];

/** Puts first the finding that should stand for its bug in a report. */
export const byWorth = orderedBy((finding) => [
  ORIGIN_ORDER.indexOf(finding.origin),
  Number(!finding.exposed),
  Number(finding.partlyReduced),
  Number(finding.source.kind === 'replay'),
  Number(finding.kind === 'hang'),
  Number(finding.flaky),
  ...sizeOf(finding),
]);
