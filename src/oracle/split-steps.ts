import { freshName } from '../datalog/edit.js';
import type { Language } from '../datalog/language.js';
import {
  atom,
  compare,
  type Derivation,
  derive,
  IDENTIFIER,
  type Literal,
  type Program,
  type Term,
  variable,
} from '../datalog/program.js';
import { operandsOf, rewriteBody, rewriteTerm, variablesIn, walkRule } from '../datalog/traverse.js';
import { plan, type Step, TARGET } from '../semantics/plan.js';
import { Unsound } from '../semantics/unsound.js';
import { checkCasts, typesOfVariables, withPlainTypes } from './split-types.js';

/** The relation between two steps. It has a column for each variable that is bound before it and used after it. */
interface Link {
  readonly name: string;
  readonly bound: readonly string[];
  readonly used: Set<string>;
}

/** One rule of the chain, which joins its links and does one thing. The first of a chain has no link. */
interface Small {
  readonly to: Link;
  readonly from: readonly Link[];
  readonly literals: readonly Literal[];
}

/** The chain's name for each variable of a body. No two variables of a chain share a name. */
type Names = Map<string, string>;

/**
 * Rewrites a program's one rule as a chain of rules for its one output. Each does one join, one filter
 * or one computation, or aggregates a relation that holds the aggregate's body with every wildcard named.
 * @throws Unsound if the language cannot hold a step's result in a relation, or the steps might mean something else.
 */
export function split(rule: Derivation, program: Program, language: Language): Program {
  checkCasts(rule, program, language);
  checkRanges(rule);
  const chain = new Chain(program);
  const heads = rule.heads.filter(({ relation }) => program.outputs.includes(relation));
  const names: Names = new Map();
  const bound = new Set<string>();
  const body = chain.follow(
    plan(rule.body, bound, variablesIn(rule.heads.flatMap(({ args }) => args))),
    undefined,
    names,
  );

  const ends = heads.map(({ relation, args }) => {
    const slots = args.map((arg, at) =>
      arg.kind === 'variable' || arg.kind === 'constant' ? arg : variable(`$head${at}`),
    );
    const equations = args.flatMap((arg, at) => (arg === slots[at] ? [] : [compare(slots[at] ?? arg, '=', arg)]));
    const own = new Map(names);
    const link = chain.follow(plan(equations, new Set(bound), variablesIn(slots)), body, own);
    const head = atom(
      relation,
      slots.map((slot) => chain.renamed(slot, own)),
    );
    for (const name of variablesIn(head.args)) link?.used.add(name);
    return { head, from: link ? [link] : [] };
  });
  markUsed(chain.rules, language);

  const plain = withPlainTypes(program);
  const literals = [...chain.rules.flatMap((small) => small.literals), ...ends.map(({ head }) => head)];
  const typeOf = typesOfVariables(literals, plain, language);
  const links = [...new Set(chain.rules.map(({ to }) => to))];
  return {
    ...plain,
    relations: [
      ...plain.relations,
      ...links.map((link) => ({ name: link.name, columns: columnsOf(link).map(typeOf), facts: [] })),
    ],
    rules: [
      ...chain.rules.map(({ to, from, literals: own }) => derive(headOf(to), [...from.map(read), ...own])),
      ...ends.map(({ head: { relation, args }, from }) => derive({ relation, args }, from.map(read))),
    ],
    hints: [],
  };
}

/** Whether an aggregate counts each value of a range is open, unless a variable takes those values. */
function checkRanges(rule: Derivation): void {
  const named = new Set<Term>();
  walkRule(rule, {
    literal: (own) => own.kind === 'compare' && own.op === '=' && own.left.kind === 'variable' && named.add(own.right),
    term(term, depth) {
      if (depth > 0 && term.kind === 'call' && term.name === 'range' && !named.has(term))
        throw new Unsound('a range with no name in an aggregate');
    },
  });
}

const columnsOf = ({ bound, used }: Link) => bound.filter((name) => used.has(name));
const headOf = (link: Link) => ({ relation: link.name, args: columnsOf(link).map(variable) });
const read = (link: Link) => atom(link.name, headOf(link).args);

/** Goes back through the chain, and keeps in each link what the later steps use. */
function markUsed(rules: readonly Small[], { constructs }: Language): void {
  for (const { to, from, literals } of rules.toReversed()) {
    if (columnsOf(to).length === 0 && !constructs.includes('nullary')) {
      if (to.bound[0] === undefined) throw new Unsound('a step that binds no variable');
      to.used.add(to.bound[0]);
    }
    const joined = from.flatMap((link) => link.bound).filter((name, at, all) => all.indexOf(name) < at);
    for (const name of [...columnsOf(to), ...variablesIn(literals.flatMap(operandsOf)), ...joined])
      for (const link of from) link.used.add(name);
  }
}

function variablesOf(step: Step): string[] {
  switch (step.kind) {
    case 'scan':
      return variablesIn(step.atom.args);
    case 'bind':
    case 'member':
      return variablesIn([step.pattern, step.source]);
    case 'filter':
      return variablesIn(operandsOf(step.literal));
    case 'or':
      return step.branches.flat().flatMap(variablesOf);
    case 'aggregate':
      return step.steps.flatMap(variablesOf).filter((name) => !step.locals.includes(name));
  }
}

class Chain {
  readonly rules: Small[] = [];
  private readonly taken = new Set<string>();
  private links = 0;

  constructor(private readonly program: Program) {}

  follow(steps: readonly Step[], start: Link | undefined, names: Names): Link | undefined {
    return steps.reduce((link, step) => this.take(step, link, names), start);
  }

  renamed(root: Term, names: Names): Term {
    return rewriteTerm(root, {
      term: (term) => (term.kind === 'variable' ? this.variableFor(term.name, names) : term),
    });
  }

  private take(step: Step, link: Link | undefined, names: Names): Link | undefined {
    switch (step.kind) {
      case 'scan': {
        const named = (term: Term) => (term.kind === 'wildcard' && !step.atom.negated ? variable(this.fresh()) : term);
        const args = step.atom.args.map((arg) => rewriteTerm(this.renamed(arg, names), { term: named }));
        return this.apply({ ...step.atom, args }, link);
      }
      case 'bind': {
        const { pattern, source } = step;
        // The plan's own variables need no step to copy them.
        const isCopy = pattern.kind === 'variable' && source.kind === 'variable' && !names.has(pattern.name);
        const isOurs = isCopy && (source.name.startsWith('$') || pattern.name === TARGET);
        if (isOurs) names.set(pattern.name, names.get(source.name) ?? source.name);
        if (isOurs) return link;
        const value = this.renamed(source, names);
        return this.apply(compare(this.renamed(pattern, names), '=', value), link, pattern.kind === 'variable');
      }
      case 'member':
        return this.apply(
          { kind: 'member', list: this.renamed(step.source, names), item: this.renamed(step.pattern, names) },
          link,
        );
      case 'filter': {
        const [literal = step.literal] = rewriteBody([step.literal], {
          term: (term) => (term.kind === 'variable' ? this.variableFor(term.name, names) : term),
        });
        return this.apply(literal, link);
      }
      case 'or':
        return this.unite(step.branches, link, names);
      case 'aggregate':
        return this.aggregate(step, link, names);
    }
  }

  /**
   * Gives each functor in the literal a step of its own, and then one to the literal.
   * @param computes Whether the literal is itself the step for the functor on its right.
   */
  private apply(literal: Literal, start: Link | undefined, computes = false): Link {
    let link = start;
    const computed = (root: Term) =>
      rewriteTerm(root, {
        term: (term) => {
          if (term.kind !== 'call') return term;
          const result = variable(this.fresh());
          link = this.add(link, compare(result, '=', term));
          return result;
        },
      });
    const [simple = literal] =
      computes && literal.kind === 'compare' && literal.right.kind === 'call'
        ? [{ ...literal, right: { ...literal.right, args: literal.right.args.map(computed) } }]
        : rewriteBody([literal], { term: (term) => (term.kind === 'call' ? computed(term) : term) });
    return this.add(link, simple);
  }

  private add(from: Link | undefined, literal: Literal, binds = variablesIn(operandsOf(literal))): Link {
    const to = this.link([...(from?.bound ?? []), ...binds]);
    this.rules.push({ to, from: from ? [from] : [], literals: [literal] });
    return to;
  }

  /** Each branch is a chain of its own, and one more rule for each adds its rows to a common link. */
  private unite(branches: readonly (readonly Step[])[], start: Link | undefined, names: Names): Link {
    const ends = branches.map((steps) => {
      const own = new Map(names);
      return { link: this.follow(steps, start, own), own };
    });
    const shared = [...(ends[0]?.own ?? [])].filter(
      ([name]) => !names.has(name) && ends.every(({ own }) => own.has(name)),
    );
    const to = this.link([...(start?.bound ?? []), ...shared.map(([, name]) => name)]);
    for (const { link, own } of ends) {
      const copies = shared.flatMap(([name, common]) =>
        own.get(name) === common ? [] : [compare(variable(common), '=', this.variableFor(name, own))],
      );
      this.rules.push({ to, from: link ? [link] : [], literals: copies });
    }
    for (const [name, common] of shared) names.set(name, common);
    return to;
  }

  private aggregate(step: Extract<Step, { kind: 'aggregate' }>, start: Link | undefined, names: Names): Link {
    const mentioned = variablesOf(step);
    const inner = new Map([...names].filter(([name]) => mentioned.includes(name)));
    const groups = start && inner.size > 0 ? this.link([...inner.values()]) : undefined;
    if (start && groups) this.rules.push({ to: groups, from: [start], literals: [] });
    const body = this.follow(step.steps, groups, inner);
    if (!body) throw new Unsound('an aggregate with no body');
    // Each way of satisfying the body counts, so no column may be dropped.
    for (const name of body.bound) body.used.add(name);

    const target = inner.get(TARGET);
    const args = target === undefined ? [] : [variable(target)];
    const result = this.renamed(step.result, names);
    const term: Term = { kind: 'aggregate', name: step.name, args, body: [read(body)] };
    const link = this.add(start, compare(result, '=', term), variablesIn([result]));
    const witnesses = step.witnesses.flatMap((name) =>
      inner.has(name) ? [[name, inner.get(name) ?? name] as const] : [],
    );
    if (witnesses.length === 0) return link;
    for (const [name, own] of witnesses) names.set(name, own);
    const to = this.link([...link.bound, ...witnesses.map(([, own]) => own)]);
    this.rules.push({ to, from: [link, body], literals: args.map((arg) => compare(arg, '=', result)) });
    return to;
  }

  private link(bound: readonly string[]): Link {
    return { name: freshName(this.program, `step${++this.links}`), bound: [...new Set(bound)], used: new Set() };
  }

  private variableFor(name: string, names: Names): Term {
    if (!names.has(name)) names.set(name, this.fresh(name));
    return variable(names.get(name) ?? name);
  }

  private fresh(wanted = ''): string {
    let name = wanted;
    for (let n = 1; !IDENTIFIER.test(name) || this.taken.has(name); n++) name = `t${n}`;
    this.taken.add(name);
    return name;
  }
}
