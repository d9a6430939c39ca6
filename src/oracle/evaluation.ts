import { subsumptionsOf, writersOf } from '../datalog/dependencies.js';
import type { Language } from '../datalog/language.js';
import { type Derivation, type Facts, type Program, relationOf, type Rule } from '../datalog/program.js';
import { countsFar } from '../datalog/sizes.js';
import { inputsOf, isFolding, readsOf, writesOf } from '../datalog/traverse.js';
import { distinct, sameTuples, type Tuple, type Value, valuesIn } from '../datalog/values.js';
import type { Answer } from '../engines/engine.js';
import { chooserFor } from '../semantics/choice.js';
import { type Cycle, type Fixpoint, fixpointOf } from '../semantics/fixpoint.js';
import { preview } from '../semantics/preview.js';
import { Solver } from '../semantics/solver.js';
import { undominated } from '../semantics/subsumption.js';
import { LEFT_OUT, safely, Unsound } from '../semantics/unsound.js';
import { Choices } from './choices.js';
import { failureOf, ReferenceFailed } from './failure.js';
import { monotoneCost } from './monotone.js';
import { affectedBy, type Component, isCycle, type Node, successors } from './precedence.js';
import { closure, ruleAlone, unit } from './reference.js';
import type { Runner } from './runner.js';
import { checkChoice, checkCosts, checkFolds, checkJoin, checkLimit } from './soundness.js';
import { survivorsOf } from './survivors.js';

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

/** One build of an engine, and the limits within which programs are judged on it. */
export interface Harness {
  readonly runner: Runner;
  readonly limits: Limits;
  /** Sees every value that is computed or derived. A rule that yields a refused one is discarded. */
  readonly admits?: (value: Value) => boolean;
  /**
   * A long cycle starts from the solver's fixpoint, so that its rules run once and not once a round.
   * That proves a fixpoint but not the least one, so a failure must be confirmed without it.
   */
  readonly predicts?: boolean;
}

/** The stable facts of each relation, and what each rule derived alone. */
export interface Stable {
  readonly facts: Facts;
  readonly derived: ReadonlyMap<Rule, Facts>;
}

export const NOTHING: Stable = { facts: new Map(), derived: new Map() };

/** A cycle of fewer rounds costs few runs, and each of them tests the engine. */
const MIN_PREDICTED_ROUNDS = 20;

/** Brings stable facts up to date by running reference programs. What it starts from is left as it was. */
export class Evaluation implements Stable {
  readonly facts: Map<string, readonly Tuple[]>;
  readonly derived: Map<Rule, Facts>;
  /** Each node's last reference program, in the order run. */
  readonly references = new Map<Node, { program: Program; answer: Answer }>();
  private readonly stale = new Set<Node>();
  private readonly language: Language;
  /** Whether a cycle is under way in which a choice may wait for a later round. */
  private mayWait = false;

  constructor(
    private readonly program: Program,
    private readonly before: Stable,
    private readonly harness: Harness,
    private readonly choices = new Choices(program),
  ) {
    this.facts = new Map(before.facts);
    this.derived = new Map(before.derived);
    this.language = harness.runner.languageOf(program);
  }

  /**
   * Evaluates the new nodes, and those after them whose inputs changed. This is `TestOracleGen` of the
   * paper's Algorithm 1: `affectedBy` is its `GraphStratify`, `evaluate` its `GenProgAndExec`, and
   * `asUnit` and `toFixpoint` are the two branches of its `HandleRecursion`.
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
    const folds = relations.some((name) => this.folds(name));
    if (folds || relations.some((name) => subsumptionsOf(this.program, name).length > 0)) {
      const costOf = () => monotoneCost(component, this.program);
      // Only the check of survivors gives a fixpoint that a long cycle can start from.
      const isLong = this.harness.predicts && rules.some(countsFar);
      const cost = folds || negated ? costOf() : isLong ? undefined : safely(costOf);
      return () => (cost ? this.shortestPaths(component, cost.column) : this.withSubsumption(component));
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
    checkJoin(rule, this.facts, this.harness.limits.maxProduct);
    const results = await this.run(rule, ruleAlone(rule, this.program, this.facts), () => preview(rule, this.solver()));
    this.derived.set(rule, new Map(writesOf(rule).map((name, index) => [name, results[index] ?? []])));
  }

  /** A relation is more than the union of its rules. */
  private async gather(name: string): Promise<void> {
    if (this.folds(name)) return this.asUnit({ rules: [], relations: [name] });
    const relation = relationOf(this.program, name);
    const subsumptions = subsumptionsOf(this.program, name);
    let tuples: readonly Tuple[] = this.union(name);
    if (relation.choice) {
      // An engine need not choose among the facts that it loads, nor say whether it chooses before it closes.
      checkChoice(relation, relation.equivalence || subsumptions.length > 0 ? tuples : distinct(relation.facts));
      tuples = this.choices.choose(relation, tuples, this.mayWait);
    }
    if (subsumptions.length > 0)
      undominated(tuples, subsumptions, this.solver(new Map([...this.facts, [name, tuples]])));
    const all = tuples;
    if (tuples.length > 0 && (relation.equivalence || relation.limit || subsumptions.length > 0))
      [tuples = []] = await this.run(
        name,
        closure({ ...relation, facts: tuples }, subsumptions, this.program, this.facts),
      );
    if (relation.limit) checkLimit(relation.limit, all, tuples);
    this.settle(name, tuples);
  }

  private union(name: string): Tuple[] {
    const relation = relationOf(this.program, name);
    const derived = writersOf(this.program, name).flatMap((rule) => this.derived.get(rule)?.get(name) ?? []);
    return distinct([...relation.facts, ...derived]);
  }

  private settle(name: string, tuples: readonly Tuple[]): void {
    if (tuples.length > this.harness.limits.maxTuples) throw new Unsound('too large a relation');
    const known = this.facts.get(name);
    if (known && sameTuples(known, tuples)) return;
    // Keeping the old array lets others see at a glance that nothing changed.
    const old = this.before.facts.get(name);
    this.facts.set(name, old && sameTuples(old, tuples) ? old : tuples);
    for (const reader of successors(name, this.program)) this.stale.add(reader);
  }

  private async toFixpoint(component: Component): Promise<void> {
    const cycle = this.restart(component);
    const relations = component.relations.map((name) => relationOf(this.program, name));
    const choosers = new Map(relations.map((relation) => [relation.name, chooserFor(relation)]));
    // The solver goes first, which spares the engine the runs of a cycle that diverges.
    this.startFrom(
      fixpointOf(cycle, (name, tuple) => choosers.get(name)?.(tuple) ?? true),
      cycle,
    );
    if (this.choices.followsAnswer && relations.some(({ choice }) => choice)) {
      this.mayWait = true;
      await this.inRounds(component);
      this.mayWait = false;
    }
    await this.inRounds(component);
  }

  private async withSubsumption(component: Component): Promise<void> {
    const cycle = this.restart(component);
    this.startFrom(survivorsOf(cycle, this.program), cycle);
    await this.inRounds(component);
  }

  /** Takes the solver's fixpoint for what a long cycle has derived so far, if the harness allows that. */
  private startFrom(fixpoint: Fixpoint | undefined, { rules }: Cycle): void {
    if (!this.harness.predicts) return;
    if (!fixpoint && rules.some(countsFar)) throw new Unsound('a long cycle that the solver cannot predict');
    if (fixpoint && fixpoint.rounds >= MIN_PREDICTED_ROUNDS)
      for (const rule of rules) this.derived.set(rule, fixpoint.facts);
  }

  /** A cycle restarts from empty, since a negation before it may have taken facts away. */
  private restart({ rules, relations }: Component): Cycle {
    for (const rule of rules) this.derived.delete(rule);
    return {
      ...this.harness.limits,
      rules: rules.filter((rule) => rule.kind === 'derive'),
      relations,
      facts: new Map([...this.facts, ...relations.map((name) => [name, this.union(name)] as const)]),
      solverOn: (facts) => this.solver(facts),
    };
  }

  /** Runs each rule of a cycle alone, again and again, until no relation changes. */
  private async inRounds({ rules, relations }: Component): Promise<void> {
    for (const name of relations) await this.gather(name);
    for (const rule of rules) this.stale.add(rule);
    const isFed = (rule: Rule) =>
      inputsOf(rule).every((name) => !relations.includes(name) || this.facts.get(name)?.length);
    for (let round = 0; rules.some((rule) => this.stale.has(rule)); round++) {
      if (round >= this.harness.limits.maxIterations) throw new Unsound('a cycle that does not end in time');
      const waiting = rules.some((rule) => this.stale.has(rule) && isFed(rule));
      for (const rule of rules) {
        if (!this.stale.has(rule) || (waiting && !isFed(rule))) continue;
        await this.evaluate(rule);
        for (const name of writesOf(rule)) if (relations.includes(name)) await this.evaluate(name);
      }
    }
  }

  private async asUnit({ rules, relations }: Component): Promise<void> {
    for (const rule of rules) this.derived.delete(rule);
    const own = (name: string) =>
      this.folds(name) ? writersOf(this.program, name) : subsumptionsOf(this.program, name);
    const all = [...new Set([...relations.flatMap(own), ...rules])];
    if (rules.some((rule) => writesOf(rule).some((name) => !relations.includes(name))))
      throw new Unsound('several heads in a cycle that runs as one unit');
    if (relations.some((name) => relationOf(this.program, name).choice))
      throw new Unsound('a choice domain in rules that run as one unit');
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
    this.restart(component);
    await (this.folds(name) ? this.asUnit(component) : this.inRounds(component));
    const costs = writersOf(this.program, name)
      .flatMap((rule) => (rule.kind === 'derive' ? preview(rule, this.solver()).flat() : []))
      .concat(this.union(name).map((tuple) => [...tuple]))
      .map((values) => values[column]);
    checkCosts(
      costs,
      (this.facts.get(name) ?? []).map((tuple) => tuple[column]),
    );
  }

  private folds(name: string): boolean {
    return writersOf(this.program, name).some(isFolding);
  }

  private checkRule(rule: Rule): void {
    checkJoin(rule, this.facts, this.harness.limits.maxProduct);
    preview(rule, this.solver());
  }

  private solver(facts: Facts = this.facts): Solver {
    const { limits, admits = () => true } = this.harness;
    return new Solver(this.language, facts, { maxRows: limits.maxRows, admits });
  }

  /**
   * The tuples of each of the program's outputs.
   * @param checkHazards Throws if the program must not run. A prediction is made only where it would not.
   */
  private async run(node: Node, program: Program, checkHazards?: () => unknown): Promise<(readonly Tuple[])[]> {
    const { runner } = this.harness;
    const predicted = runner.predict(program);
    if (!predicted) checkHazards?.();
    const answer = predicted ?? (await runner.reference(program));
    this.references.delete(node);
    this.references.set(node, { program, answer });
    if (answer.kind !== 'rows') throw new ReferenceFailed(failureOf('reference', program, answer));
    const results = program.outputs.map((name) => answer.rows[name] ?? []);
    for (const value of results.flatMap(valuesIn)) {
      if (!this.language.roundTrips(value)) throw new Unsound('a value that cannot be fed back to the engine');
      if (this.harness.admits?.(value) === false) throw new Unsound(LEFT_OUT);
    }
    return results;
  }
}
