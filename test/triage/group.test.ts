import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupFindings } from '../../src/triage/group.js';
import { fingerprintOf } from '../../src/triage/identity.js';

/** A mismatch under the hint `magic`, with as many rules as marks. */
function finding(marks, blame, changes = {}) {
  const features = ['magic', ...marks];
  const identity = { kind: 'mismatch', blame, features, traits: { families: ['magic'], marks, features }, ...changes };
  const fingerprint = fingerprintOf(identity);
  const program = { rules: marks, relations: [] };
  const rest = { origin: 'unknown', hits: 1, firstSeenSeconds: 5, flaky: false, partlyReduced: false };
  return { id: fingerprint, fingerprint, case: { program }, source: { kind: 'file' }, ...rest, ...identity };
}
const eqrel = finding(['eqrel'], ['Adorn']);
const record = finding(['record'], ['Adorn']);
const both = finding(['eqrel', 'record'], ['Adorn']);
const group = (fresh, rest = {}) => groupFindings({ known: [], fresh, ...rest });

test('a bug is its smallest case, with the hits of all and the time of the first', () => {
  expect(group([{ ...both, hits: 3, firstSeenSeconds: 2 }, eqrel])).toEqual([
    { ...eqrel, hits: 4, firstSeenSeconds: 2 },
  ]);
});

test('a case that is like two bugs does not join them, in whatever order the three come', () => {
  const orders = fc.shuffledSubarray([eqrel, record, both], { minLength: 3 });
  const summary = (findings) => findings.map(({ id, hits }) => `${id} ${hits}`).sort();
  const expected = summary(group([eqrel, record, both]));
  expect(expected).toHaveLength(2);
  fc.assert(
    fc.property(orders, (order) => void expect(summary(group(order))).toEqual(expected)),
    { seed: 1 },
  );
});

test("a finding takes the id of its bug's issue, and two issues stay two", () => {
  const known = ['00000000000a', '00000000000b'].map((id) => ({ ...eqrel, id, hits: 0 }));
  expect(group([both], { known }).map(({ id, hits }) => [id, hits])).toEqual([
    ['00000000000a', 1],
    ['00000000000b', 0],
  ]);
});

test('a regression is never joined with an old bug, and leaves the plain id to it', () => {
  const [old, regression] = group([
    { ...eqrel, origin: 'regression' },
    { ...eqrel, origin: 'preexisting' },
  ]);
  expect([old.origin, old.id, regression.origin]).toEqual(['preexisting', eqrel.id, 'regression']);
  expect(regression.id).not.toBe(eqrel.id);
});

test('a new bug does not take the id of an issue whose case passes', () => {
  expect(group([eqrel], { reserved: [eqrel.id] })[0].id).not.toBe(eqrel.id);
});

test('a partly reduced case joins a bug whose needs it has, and never stands for it', () => {
  const partial = finding(['aggregate', 'eqrel'], [], {
    partlyReduced: true,
    case: { program: { rules: [], relations: [] } },
  });
  expect(group([partial, eqrel])).toEqual([{ ...eqrel, hits: 2 }]);
});

test('an old bug that the change exposes keeps its proof beside a plain case of it', () => {
  const exposed = { ...both, origin: 'preexisting', exposed: true, proof: { reason: 'variation' } };
  expect(group([{ ...eqrel, origin: 'preexisting' }, exposed])).toMatchObject([{ exposed: true, hits: 2 }]);
});
