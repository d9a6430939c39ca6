import { subsumptionsOf, writersOf } from '../datalog/dependencies.js';
import type { Language } from '../datalog/language.js';
import { type Derivation, type Facts, type Program, relationOf, type Rule } from '../datalog/program.js';
import { inputsOf, isFolding, readsOf, writesOf } from '../datalog/traverse.js';
import { distinct, isInteger, sameTuples, type Tuple, type Value } from '../datalog/values.js';
import type { Answer } from '../engines/engine.js';
import { preview, previewInto } from '../semantics/preview.js';
import { Solver } from '../semantics/solver.js';
import { Unsound } from '../semantics/unsound.js';
import { failureOf, ReferenceFailed } from './failure.js';
import { monotoneCost } from './monotone.js';
import { affectedBy, type Component, isCycle, type Node, successors } from './precedence.js';
import { closure, ruleAlone, unit } from './reference.js';
import type { Runner } from './runner.js';
import { checkChoice, checkFolds, checkJoin, checkOrder } from './soundness.js';

export interface Limits {
  /** Rounds of one cycle. */
  readonly maxIterations: number;
  /** Tuples in one relation. */
  readonly maxTuples: number;
  /** Rows that one rule builds while it joins. */
  readonly maxRows: number;
  /** The product of the sizes of the relations that one rule joins. */
  readonly maxProduct: number;
}

export interface Context {
  readonly runner: Runner;
  readonly limits: Limits;
  /** Sees every value that is computed or derived. A rule that yields a refused one is discarded. */
  readonly admits?: (value: Value) => boolean;
}

/** The stable facts of each relation, and what each rule derived alone. */
export interface Stable {
  readonly facts: Facts;
  readonly derived: ReadonlyMap<Rule, Facts>;
}

export const NOTHING: Stable = { facts: new Map(), derived: new Map() };

/** Costs this small cannot overflow on any path, not even on one that is dominated in the end. */
const MAX_COST = 2 ** 16;
/** Past this many rows the engine is the quicker one. */
const MAX_REHEARSAL = 100_000;

/** Brings stable facts up to date by running reference programs. What it starts from is left as it was. */
export class Evaluation implements Stable {
  readonly facts: Map<string, readonly Tuple[]>;
  readonly derived: Map<Rule, Facts>;
  /** Each node's last reference program, in the order run. */
  readonly references = new Map<Node, { program: Program; answer: Answer }>();
  private readonly stale = new Set<Node>();
  private readonly language: Language;

  constructor(
    private readonly program: Program,
    private readonly before: Stable,
    private readonly context: Context,
  ) {
    this.facts = new Map(before.facts);
    this.derived = new Map(before.derived);
    this.language = context.runner.languageOf(program);
  }

  /**
   * Evaluates the new nodes, and those after them whose inputs changed.
   * @throws Unsound, ReferenceFailed
   */
  async update(added: readonly Node[]): Promise<this> {
    const components = affectedBy(added, this.program);
    const steps = components.map((component) => this.stepFor(component));
    for (const node of added) this.stale.add(node);
    for (const [index, { rules, relations }] of components.entries()) {
      if (![...rules, ...relations].some((node) => this.stale.has(node))) continue;
      try {
        await steps[index]?.();
      } catch (error) {
        if (error instanceof Unsound) error.rule ??= rules[0] ?? writersOf(this.program, relations[0] ?? '').at(-1);
        throw error;
      }
    }
    return this;
  }

  /** Chosen for every component before any is run, so that what cannot be stratified costs no run. */
  private stepFor(component: Component): () => Promise<void> {
    const { rules, relations } = component;
    const [node = ''] = [...rules, ...relations];
    if (!isCycle(component)) return () => this.evaluate(node);

    const signs = rules.flatMap(readsOf).flatMap(({ atom, sign }) => (relations.includes(atom.relation) ? [sign] : []));
    const negated = signs.includes('negated');
    if (signs.includes('aggregated') || (negated && !this.language.constructs.includes('negation-cycle')))
      throw new Unsound('a cycle through negation or an aggregate', rules[0]);
    if (relations.some((name) => this.folds(name) || subsumptionsOf(this.program, name).length > 0)) {
      const { column } = monotoneCost(component, this.program);
      return () => this.shortestPaths(component, column);
    }
    return negated ? () => this.asUnit(component) : () => this.toFixpoint(component);
  }

  private async evaluate(node: Node): Promise<void> {
    this.stale.delete(node);
    if (typeof node === 'string') return this.gather(node);
    if (node.kind === 'derive' && !writesOf(node).some((name) => this.folds(name))) await this.runAlone(node);
    for (const name of writesOf(node)) this.stale.add(name);
  }

  private async runAlone(rule: Derivation): Promise<void> {
    this.checkRule(rule);
    const results = await this.run(rule, ruleAlone(rule, this.program, this.facts));
    this.derived.set(rule, new Map(writesOf(rule).map((name, index) => [name, results[index] ?? []])));
  }

  /** A relation is more than the union of its rules. */
  private async gather(name: string): Promise<void> {
    if (this.folds(name)) return this.asUnit({ rules: [], relations: [name] });
    const relation = relationOf(this.program, name);
    const subsumptions = subsumptionsOf(this.program, name);
    let tuples: readonly Tuple[] = this.union(name);
    if (subsumptions.length > 0) checkOrder(subsumptions, this.solver(new Map([...this.facts, [name, tuples]])));
    if (tuples.length > 0 && (relation.equivalence || subsumptions.length > 0))
      [tuples = []] = await this.run(
        name,
        closure({ ...relation, facts: tuples }, subsumptions, this.program, this.facts),
      );
    this.settle(name, tuples);
  }

  private union(name: string): Tuple[] {
    const relation = relationOf(this.program, name);
    const derived = writersOf(this.program, name).flatMap((rule) => this.derived.get(rule)?.get(name) ?? []);
    const tuples = distinct([...relation.facts, ...derived]);
    checkChoice(relation, tuples);
    return tuples;
  }

  private settle(name: string, tuples: readonly Tuple[]): void {
    if (tuples.length > this.context.limits.maxTuples) throw new Unsound('too large a relation');
    const known = this.facts.get(name);
    if (known && sameTuples(known, tuples)) return;
    // Keeping the old array lets others see at a glance that nothing changed.
    const old = this.before.facts.get(name);
    this.facts.set(name, old && sameTuples(old, tuples) ? old : tuples);
    for (const reader of successors(name, this.program)) this.stale.add(reader);
  }

  /** A positive cycle restarts from empty, since a negation before it may have taken facts away. */
  private async toFixpoint(component: Component): Promise<void> {
    const { rules, relations } = component;
    for (const rule of rules) this.derived.delete(rule);
    this.rehearse(component);
    for (const name of relations) await this.gather(name);
    for (const rule of rules) this.stale.add(rule);
    const isFed = (rule: Rule) =>
      inputsOf(rule).every((name) => !relations.includes(name) || this.facts.get(name)?.length);
    for (let round = 0; rules.some((rule) => this.stale.has(rule)); round++) {
      if (round >= this.context.limits.maxIterations) throw new Unsound('a cycle that does not end in time');
      const waiting = rules.some((rule) => this.stale.has(rule) && isFed(rule));
      for (const rule of rules) {
        if (!this.stale.has(rule) || (waiting && !isFed(rule))) continue;
        await this.evaluate(rule);
        for (const name of writesOf(rule)) if (relations.includes(name)) await this.evaluate(name);
      }
    }
  }

  /** Goes round the cycle without the engine, to spare it the runs of one that diverges. */
  private rehearse({ rules, relations }: Component): void {
    const facts = new Map([...this.facts, ...relations.map((name) => [name, this.union(name)] as const)]);
    const { maxIterations, maxTuples } = this.context.limits;
    for (let round = 0, work = 0, grew = true; grew; round++) {
      grew = false;
      for (const rule of rules) {
        const solver = this.solver(facts);
        if (rule.kind === 'derive' && previewInto(facts, rule, solver)) grew = true;
        work += solver.rows;
        if (solver.guessed || work > MAX_REHEARSAL) return;
      }
      for (const name of relations) checkChoice(relationOf(this.program, name), facts.get(name) ?? []);
      if (round >= maxIterations || relations.some((name) => (facts.get(name)?.length ?? 0) > maxTuples))
        throw new Unsound('a cycle that does not end in time');
    }
  }

  private async asUnit({ rules, relations }: Component): Promise<void> {
    for (const rule of rules) this.derived.delete(rule);
    const own = (name: string) =>
      this.folds(name) ? writersOf(this.program, name) : subsumptionsOf(this.program, name);
    const all = [...new Set([...relations.flatMap(own), ...rules])];
    if (rules.some((rule) => writesOf(rule).some((name) => !relations.includes(name))))
      throw new Unsound('several heads in a cycle that runs as one unit');
    const seeds = new Map(relations.map((name) => [name, this.union(name)]));
    const results = await this.run(relations[0] ?? '', unit(all, seeds, this.program, this.facts));
    relations.forEach((name, index) => this.settle(name, results[index] ?? []));
    for (const rule of all) if (rule.kind === 'derive') this.checkRule(rule);
    if (all.some(isFolding)) checkFolds(all, this.solver());
  }

  private async shortestPaths(component: Component, column: number): Promise<void> {
    const [name = ''] = component.relations;
    const { equivalence, choice } = relationOf(this.program, name);
    if (equivalence || choice) throw new Unsound('subsumption in a cycle, with a second closure or a choice');
    await this.asUnit(component);
    const costs = writersOf(this.program, name)
      .flatMap((rule) => (rule.kind === 'derive' ? preview(rule, this.solver()).flat() : []))
      .concat(this.union(name).map((tuple) => [...tuple]))
      .map((values) => values[column]);
    if (!costs.every((cost) => cost && isInteger(cost) && Math.abs(Number(cost.text)) <= MAX_COST))
      throw new Unsound('subsumption or an aggregate in a cycle, over costs that are not small integers');
  }

  private folds(name: string): boolean {
    return writersOf(this.program, name).some(isFolding);
  }

  private checkRule(rule: Rule): void {
    checkJoin(rule, this.facts, this.context.limits.maxProduct);
    preview(rule, this.solver());
  }

  private solver(facts: Facts = this.facts): Solver {
    const { limits, admits = () => true } = this.context;
    return new Solver(this.language, facts, { maxRows: limits.maxRows, admits });
  }

  /** The tuples of each of the program's outputs. */
  private async run(node: Node, program: Program): Promise<(readonly Tuple[])[]> {
    const answer = await this.context.runner.reference(program);
    this.references.delete(node);
    this.references.set(node, { program, answer });
    if (answer.kind !== 'rows') throw new ReferenceFailed(failureOf('reference', program, answer));
    const results = program.outputs.map((name) => answer.rows[name] ?? []);
    for (const value of results.flat(2)) {
      if (!this.language.roundTrips(value)) throw new Unsound('a value that cannot be fed back to the engine');
      if (this.context.admits?.(value) === false) throw new Unsound('a value that is left out');
    }
    return results;
  }
}
