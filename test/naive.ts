import { setImmediate } from 'node:timers/promises';
import { number } from '../src/datalog/values.js';

const arithmetic = (name, arity) => ({
  name,
  feature: 'arithmetic',
  args: Array(arity).fill('number'),
  result: 'number',
});

export const TOY = {
  name: 'toy',
  constructs: ['constant', 'wildcard', 'repeated-variable', 'comparison', 'binding', 'negation', 'recursion'],
  columnTypes: ['number'],
  types: [],
  integerBits: 32,
  floatBits: 32,
  headTerms: 'expressions',
  atomTerms: 'constants',
  comparators: { number: ['=', '!=', '<', '<=', '>', '>='] },
  functors: [arithmetic('add', 2), arithmetic('sub', 2), arithmetic('neg', 1)],
  predicates: [],
  aggregates: [],
  folds: [],
  hints: [{ name: 'fast', scope: 'program', chance: 0.5, allows: (hint, { hints }) => !hint.value && !hints.length }],
  roundTrips: (value) => value.kind === 'number',
};

const FUNCTORS = { add: (a, b) => a + b, sub: (a, b) => a - b, neg: (a) => 0 - a };
const TESTS = {
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

function valueOf(term, row) {
  if (term.kind === 'constant') return Number(term.value.text);
  if (term.kind !== 'call') return row[term.name];
  const args = term.args.map((arg) => valueOf(arg, row));
  return args.includes(undefined) ? undefined : FUNCTORS[term.name](...args);
}

function matches({ args }, tuples, row) {
  return tuples.flatMap((tuple) => {
    const next = { ...row };
    const fits = args.every((arg, at) => {
      if (arg.kind === 'variable') next[arg.name] ??= tuple[at];
      return arg.kind === 'wildcard' || valueOf(arg, next) === tuple[at];
    });
    return fits ? [next] : [];
  });
}

function satisfy(body, read) {
  const atoms = body.filter((literal) => literal.kind === 'atom');
  const order = [
    ...atoms.filter((a) => !a.negated),
    ...body.filter((l) => l.kind !== 'atom'),
    ...atoms.filter((a) => a.negated),
  ];
  const step = (literal, row) => {
    if (literal.kind === 'atom') {
      const found = matches(literal, read(literal), row);
      return literal.negated ? (found.length > 0 ? [] : [row]) : found;
    }
    const [left, right] = [valueOf(literal.left, row), valueOf(literal.right, row)];
    if (left === undefined) return [{ ...row, [literal.left.name]: right }];
    if (right === undefined) return [{ ...row, [literal.right.name]: left }];
    return TESTS[literal.op](left, right) ? [row] : [];
  };
  return order.reduce((rows, literal) => rows.flatMap((row) => step(literal, row)), [{}]);
}

function strataOf(rules) {
  const level = {};
  const levelOf = ({ body }) =>
    Math.max(0, ...body.filter((l) => l.kind === 'atom').map((l) => (level[l.relation] ?? 0) + Number(l.negated)));
  for (let round = 0; round <= rules.length; round++)
    for (const rule of rules)
      level[rule.heads[0].relation] = Math.max(level[rule.heads[0].relation] ?? 0, levelOf(rule));
  const levels = [...new Set(Object.values(level))].sort((a, b) => a - b);
  return levels.map((own) => rules.filter((rule) => level[rule.heads[0].relation] === own));
}

/** Naive evaluation of a stratified program. It shares no code with the oracle. */
function evaluate(program, faults) {
  const fault = Object.assign({}, ...faults);
  const { rules } = faults.reduce((own, { rewrite }) => ({ ...own, rules: rewrite?.(own) ?? own.rules }), program);
  const given = Object.fromEntries(
    program.relations.map((r) => [r.name, r.facts.map((t) => t.map((v) => Number(v.text)))]),
  );
  const all = structuredClone(given);
  const seen = new Set(Object.entries(given).flatMap(([name, tuples]) => tuples.map((tuple) => `${name} ${tuple}`)));
  const read = ({ relation, negated }) => (negated && fault.negatesFactsOnly ? given : all)[relation];
  for (const stratum of strataOf(rules))
    for (let round = 0, grew = true; grew && round < (fault.maxRounds ?? 150); round++) {
      grew = false;
      for (const { heads, body } of stratum)
        for (const row of satisfy(body, read)) {
          const [tuples, tuple] = [all[heads[0].relation], heads[0].args.map((arg) => valueOf(arg, row))];
          const key = `${heads[0].relation} ${tuple}`;
          // The bound is for a fault that makes a cycle diverge.
          if (seen.has(key) || tuples.length > 130) continue;
          seen.add(key);
          tuples.push(tuple);
          grew = true;
        }
    }
  return Object.fromEntries(program.outputs.map((name) => [name, all[name].map((tuple) => tuple.map(number))]));
}

const headOf = (rule) => rule.heads[0].relation;
const isDerived = (program, name) => program.rules.some((rule) => headOf(rule) === name);

/** Faults that an optimiser might have. Each leaves a rule that runs alone untouched. */
export const FAULTS = {
  'stops a cycle early': { maxRounds: 1 },
  'negates a relation before its rules have run': { negatesFactsOnly: true },
  "drops a relation's second rule": {
    rewrite: ({ rules }) => rules.filter((rule) => rule === rules.find((other) => headOf(other) === headOf(rule))),
  },
  'loses an inequality on a derived relation': {
    rewrite: (program) =>
      program.rules.map((rule) =>
        isDerived(program, rule.body[0]?.relation)
          ? { ...rule, body: rule.body.filter(({ op }) => !/[<>]/.test(op)) }
          : rule,
      ),
  },
  'loses a negation under a hint': {
    rewrite: ({ rules, hints }) =>
      rules.map((rule) => ({ ...rule, body: rule.body.filter((l) => !(l.negated && hints.length)) })),
  },
};

/** An engine for {@link TOY}. Each fault has a switch of its own name. `intercept` may answer in its place. */
export function naiveEngine(faults = [], intercept = () => undefined) {
  return {
    profile: { version: '1', build: 'toy', languages: [TOY], switches: Object.keys(FAULTS), aim: {} },
    async run(program, options) {
      await setImmediate();
      const active = faults.filter((name) => name !== options.switchOff).map((name) => FAULTS[name]);
      return intercept(program, options) ?? { kind: 'rows', rows: evaluate(program, active) };
    },
    close: async () => undefined,
  };
}

export const SETTINGS = {
  timeMs: 600_000,
  cases: 12,
  seed: 1,
  steering: false,
  screening: true,
  jobs: 1,
  shard: { index: 1, count: 1 },
  // With arithmetic, a faulty evaluator's cycles often diverge, which is slow.
  without: ['arithmetic'],
  engineArgs: [],
  maxRules: 7,
  maxAttempts: Infinity,
  pEmpty: 0.1,
  pHead: 0.35,
  maxIterations: 100,
  compiledShare: 0,
  aimedCompiledShare: 0,
};

/** For `without`: it leaves little but negations and comparisons, so that a few cases meet any fault in those. */
export const DENSE = ['arithmetic', 'boundary', 'binding', 'recursion', 'constant', 'copy-rule', 'empty-relation'];

export const jobFor = (engine, settings = {}, rest = {}) => ({
  settings: { ...SETTINGS, ...settings },
  openEngine: async () => engine,
  ...rest,
});
