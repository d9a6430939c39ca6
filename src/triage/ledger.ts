import type { Finding } from './finding.js';
import { combine, groupFindings } from './group.js';

/** A run's findings and known bugs. What it holds does not depend on the order of their arrival. */
export class Ledger {
  /** The stored case of each known bug that still fails, by the id of its issue. */
  private readonly known = new Map<string, Finding>();
  /** The best finding of each origin and fingerprint. */
  private readonly fresh = new Map<string, Finding>();
  /** The ids of the known bugs whose case passes. */
  private readonly passing: string[] = [];
  private grouped: Finding[] | undefined;

  /** Keeps a new bug from taking the id of an issue whose case passes. */
  reserve(id: string): void {
    this.passing.push(id);
    this.grouped = undefined;
  }

  /** Adds a finding, one more hit of an earlier one, or what the replay of a known bug found. */
  add(finding: Finding): void {
    const isKnown = finding.source.kind === 'replay';
    const [entries, key] = isKnown ? [this.known, finding.id] : [this.fresh, finding.origin + finding.fingerprint];
    const earlier = entries.get(key);
    entries.set(key, earlier ? combine([earlier, finding]) : finding);
    this.grouped = undefined;
  }

  /** Takes a finding back, and adds what a second look has made of it. */
  replace({ origin, fingerprint }: Finding, by: Finding): void {
    this.fresh.delete(origin + fingerprint);
    this.add(by);
  }

  get entries(): Finding[] {
    return [...this.fresh.values(), ...this.known.values()];
  }

  /** One finding for each bug that the run met. */
  get findings(): Finding[] {
    const [known, fresh] = [[...this.known.values()], [...this.fresh.values()]];
    return (this.grouped ??= groupFindings({ known, fresh, reserved: this.passing }).filter(({ hits }) => hits > 0));
  }
}
