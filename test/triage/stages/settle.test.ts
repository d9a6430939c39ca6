import { describe, expect, test } from 'vitest';
import { termsOf } from '../../../src/datalog/traverse.js';
import { rejected } from '../../../src/engines/engine.js';
import { naiveEngine, TOY } from '../../naive.js';
import {
  answering,
  caseOf,
  CRASH,
  FAST,
  findingOf,
  INEQUALITY,
  isHinted,
  isWhole,
  loose,
  NEGATION,
  negates,
  TWO_FAULTS,
} from '../fixtures.js';

const subject = await caseOf(TWO_FAULTS, FAST);
const REFUSAL = rejected('invalid', 'syntax error');

async function owner(head, base, own = subject) {
  const { origin, exposed, proof } = await findingOf(head, own, { base });
  return exposed ? `${origin}, exposed: ${proof.reason}` : origin;
}

describe('a regression', () => {
  test('was right on the base', async () => {
    expect(await owner(naiveEngine([NEGATION]), naiveEngine())).toBe('regression');
  });

  test('is a faulty new feature, if the base refuses the case and nothing old explains it', async () => {
    expect(await owner(naiveEngine([NEGATION]), answering(REFUSAL, negates))).toBe('regression');
  });

  test('has a reference answer that became wrong, though the whole program gives the same', async () => {
    expect(
      await owner(
        loose((program) => !isWhole(program)),
        naiveEngine(),
      ),
    ).toBe('regression');
  });

  test('is one even if it was first seen beside an old bug that hid it', async () => {
    const own = await caseOf('a(1). b(x) :- a(x). o(x) :- b(x).', FAST);
    const base = answering(CRASH, (program) => isWhole(program) && isHinted(program));
    expect(await owner(answering(CRASH, isWhole), base, own)).toBe('regression');
  });

  test('is not excused by an old crash with the same message and another stack', async () => {
    const crashing = (when) => ({
      ...answering(CRASH, when),
      stackOf: async (program) => [isHinted(program) ? 'Planner::hint' : 'Index::find'],
    });
    const base = crashing((program) => isWhole(program) && !isHinted(program));
    expect(await owner(crashing(isWhole), base)).toBe('regression');
  });
});

describe('an old bug', () => {
  test('fails alike on both builds', async () => {
    expect(await owner(naiveEngine([NEGATION]), naiveEngine([NEGATION]))).toBe('preexisting');
  });

  test('stays old beside one that the change fixes', async () => {
    expect(await owner(naiveEngine([NEGATION]), naiveEngine([NEGATION, INEQUALITY]))).toBe('preexisting');
  });

  test('may show on the base only now and then', async () => {
    const one = await caseOf('o(1) :- a(_).', FAST);
    const isThat = (program) =>
      isHinted(program) && JSON.stringify(program.rules) === JSON.stringify(one.program.rules);
    let runs = 0;
    const base = answering(CRASH, (program) => isThat(program) && ++runs % 10 === 0);
    expect(await owner(answering(CRASH, isThat), base, one)).toBe('preexisting');
  });
});

describe('an old bug that the change exposes', () => {
  test('gives the same output on both builds, and only a reference answer moved', async () => {
    expect(
      await owner(
        loose(isWhole),
        loose(() => true),
      ),
    ).toBe('preexisting, exposed: same-output');
  });

  test('has a smaller variation that crashes both builds', async () => {
    const base = answering(CRASH, (program) => isWhole(program) && !isHinted(program));
    const { origin, proof, case: own } = await findingOf(answering(CRASH, isWhole), subject, { base });
    expect([origin, own.program.hints]).toEqual(['preexisting', FAST]);
    expect(proof).toMatchObject({ reason: 'variation', program: { hints: [] }, head: CRASH, base: CRASH });
  });

  test('fails on the base too once it is spelled as the base accepts', async () => {
    const own = await caseOf('p(1, 2). o(x) :- p(x, _).', FAST);
    const isWide = ({ relations, rules, hints }) =>
      hints.length > 0 && rules[0]?.body[0]?.args.length === 2 && relations.length > 1;
    const hasWildcard = ({ rules }) => rules.flatMap(termsOf).some(({ kind }) => kind === 'wildcard');
    const isOpen = (program) =>
      isWide(program) && program.rules[0].body[0].args.every(({ kind }) => kind !== 'constant');
    const base = naiveEngine([], (program) => (hasWildcard(program) ? REFUSAL : isOpen(program) ? CRASH : undefined));
    expect(await owner(answering(CRASH, isOpen), base, own)).toBe('preexisting, exposed: variation');
  });

  test('has a smaller variation with another symptom and the same cure', async () => {
    const own = await caseOf('a(1). b(2). o(x) :- a(x), !b(x).', [{ name: 'fast' }, { name: 'small' }]);
    const hint = (name) => ({ name, scope: 'program', chance: 0, allows: () => true });
    const breaking = (answerFor) => {
      const engine = naiveEngine([], (program, { switchOff }) =>
        program.hints.length === 2 && switchOff !== NEGATION ? answerFor(program) : undefined,
      );
      return { ...engine, profile: { ...engine.profile, languages: [{ ...TOY, hints: ['fast', 'small'].map(hint) }] } };
    };
    const head = breaking((program) => (negates(program) ? { ...CRASH, message: 'fatal: other' } : CRASH));
    const base = breaking((program) => (negates(program) ? undefined : CRASH));
    expect(await owner(head, base, own)).toBe('preexisting, exposed: variation');
  });

  test('was right on the base only because the case has so few facts', async () => {
    const own = await caseOf('a(1). o(x) :- a(x), x < 2.', FAST);
    const hasRule = (program) =>
      isHinted(program) && JSON.stringify(program.rules) === JSON.stringify(own.program.rules);
    expect(await owner(answering(CRASH, hasRule), loose(isHinted), own)).toBe('preexisting, exposed: other-facts');
  });

  test('failed on the base in another way, so the change did no harm', async () => {
    const base = answering(CRASH, isHinted);
    expect(await owner(naiveEngine([NEGATION]), base)).toBe('preexisting, exposed: fails-on-both');
  });
});

test('with no base, the origin is unknown', async () => {
  expect(await owner(naiveEngine([NEGATION]))).toBe('unknown');
});
