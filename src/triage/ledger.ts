import type { Finding, Origin } from './finding.js';
import { digest, fingerprint, haveSameHints, type Identity, isSameBug, mayBe } from './identity.js';

/** A bug that an issue describes, and whose stored case still fails. */
interface Known {
  readonly id: string;
  readonly identity: Identity;
  /** Its stored case, as a finding. */
  readonly finding: Finding;
}

/** Features that have shown a bug together, and how many cases that has cost. */
interface Combination {
  readonly language: string;
  readonly features: readonly string[];
  readonly hits: number;
}

interface Entry {
  identity: Identity;
  finding: Finding;
  hits: number;
  firstSeenSeconds: number;
}

const sizeOf = ({
  partlyReduced,
  flaky,
  case: { program },
  source,
}: Pick<Finding, 'partlyReduced' | 'flaky' | 'case' | 'source'>) => [
  Number(source.kind === 'replay'),
  Number(partlyReduced),
  Number(flaky),
  program.rules.length,
  program.relations.flatMap(({ facts }) => facts).length,
  source.kind === 'generated' ? source.index : -1,
];

const bySize = (a: readonly number[], b: readonly number[]) =>
  a.map((n, at) => n - (b[at] ?? 0)).find((n) => n !== 0) ?? 0;

/** A run's findings, one for each bug. What it holds does not depend on the order of their arrival. */
export class Ledger {
  private readonly known: Known[] = [];
  private readonly entries = new Map<string, Entry>();
  private readonly seen = new Map<string, Combination>();
  /** Ids of issues whose case passes now, which a finding must not take. */
  private readonly retired = new Set<string>();

  private grouped: Finding[] | undefined;

  addKnown(finding: Finding, identity: Identity): void {
    this.known.push({ id: finding.id, identity, finding });
    this.note(identity);
  }

  retire(id: string): void {
    this.retired.add(id);
    this.grouped = undefined;
  }

  /** Whether this case would stand for its fingerprint in place of the one there. */
  wants(identity: Identity, origin: Origin, candidate: Parameters<typeof sizeOf>[0]): boolean {
    const entry = this.entries.get(origin + fingerprint(identity));
    return !entry || bySize(sizeOf(candidate), sizeOf(entry.finding)) < 0;
  }

  add(finding: Finding, identity: Identity): void {
    const key = finding.origin + fingerprint(identity);
    const entry = this.entries.get(key) ?? { identity, finding, hits: 0, firstSeenSeconds: finding.firstSeenSeconds };
    if (this.wants(identity, finding.origin, finding)) Object.assign(entry, { identity, finding });
    entry.firstSeenSeconds = Math.min(entry.firstSeenSeconds, finding.firstSeenSeconds);
    entry.hits++;
    this.entries.set(key, entry);
    this.note(identity);
  }

  /** Counts one more case of a fingerprint that the ledger has. */
  hit(identity: Identity, origin: Origin): void {
    const entry = this.entries.get(origin + fingerprint(identity));
    if (entry) entry.hits++;
    this.note(identity);
  }

  private note({ kind, language, salient }: Identity): void {
    this.grouped = undefined;
    // A crash costs a case one iteration, and its message makes it cheap to recognise.
    const cost = kind === 'crash' || kind === 'error' ? 0.25 : 1;
    const key = [language, ...salient].join();
    this.seen.set(key, { language, features: salient, hits: (this.seen.get(key)?.hits ?? 0) + cost });
  }

  /** Counts a case that is not fully reduced as a bug that it may be, if there is one. */
  recognise(unreduced: Identity, origin: Origin, seconds: number): boolean {
    const fits = (own: { identity: Identity; finding: Finding }) =>
      own.finding.origin === origin && mayBe(unreduced, own.identity);
    const match = [...this.entries.values(), ...this.known]
      .filter(fits)
      .toSorted((a, b) => b.identity.marks.length - a.identity.marks.length)[0];
    if (match) this.add({ ...match.finding, firstSeenSeconds: seconds }, match.identity);
    return match !== undefined;
  }

  get hasRegression(): boolean {
    return [...this.entries.values()].some(({ finding }) => finding.origin === 'regression');
  }

  /** The switches that cure some bug here, which are all that `recognise` asks about. */
  get cures(): string[] {
    return [...new Set([...this.entries.values(), ...this.known].flatMap(({ identity }) => identity.blame))];
  }

  get combinations(): Combination[] {
    return [...this.seen.values()];
  }

  get findings(): Finding[] {
    return (this.grouped ??= this.group());
  }

  private group(): Finding[] {
    const groups: (Entry & { id?: string })[] = [];
    const weight = ({ identity, finding }: Entry) => [
      Number(finding.kind === 'hang'),
      Number(finding.partlyReduced),
      identity.families.length + identity.marks.length,
      ...sizeOf(finding),
    ];
    for (const entry of [...this.entries.values()].sort((a, b) => bySize(weight(a), weight(b)))) {
      const matches = (other: { identity: Identity; finding: Finding }) =>
        other.finding.origin === entry.finding.origin &&
        (isSameBug(entry.identity, other.identity) ||
          (entry.finding.partlyReduced && mayBe(entry.identity, other.identity)));
      const alike = this.known.filter(matches);
      const nearest =
        alike.find(({ identity }) => fingerprint(identity) === entry.finding.fingerprint) ??
        alike.find(({ identity }) => haveSameHints(identity, entry.identity));
      const id = (nearest ?? alike[0])?.id;
      const group = groups.find((other) => (id === undefined ? matches(other) : other.id === id));
      if (!group) groups.push({ ...entry, id });
      else
        Object.assign(group, {
          hits: group.hits + entry.hits,
          firstSeenSeconds: Math.min(group.firstSeenSeconds, entry.firstSeenSeconds),
        });
    }
    return this.named(groups).sort((a, b) => a.firstSeenSeconds - b.firstSeenSeconds);
  }

  /** A regression may share a fingerprint with an old bug, but never an id. */
  private named(groups: readonly (Entry & { id?: string })[]): Finding[] {
    const taken = new Set([...this.retired, ...this.known.flatMap(({ id, finding }) => [id, finding.fingerprint])]);
    const isNew = ({ finding }: Entry) => Number(finding.origin === 'regression');
    return groups
      .toSorted((a, b) => isNew(a) - isNew(b))
      .map(({ id: own, finding, hits, firstSeenSeconds }) => {
        let id = own ?? finding.fingerprint;
        while (own === undefined && taken.has(id)) id = digest(id);
        taken.add(id);
        return { ...finding, id, hits, firstSeenSeconds };
      });
  }
}
