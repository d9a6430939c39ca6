import { expect, it } from 'vitest';
import { verdictOf } from '../../src/commands/verdict.js';

function verdict({ origins = [], rulesChecked = 9, failOn = 'regression', occasion = 'review', published, ...rest }) {
  const findings = origins.map((origin) => ({ id: origin, origin, source: { kind: 'generated' } }));
  const report = { stats: { rulesChecked }, findings, declined: [], invalidMessages: [], problems: [], ...rest };
  const publication = published && { opened: [], reopened: [], old: [], errors: [], ...published };
  return verdictOf({ report, failOn, occasion, publication });
}

const declined = [{ path: 'a.dl', reason: 'ord' }];
const unknown = { origins: ['unknown'] };

it.each([
  ['an old bug on a pull request', 0, { origins: ['preexisting'], published: { opened: ['preexisting'] } }],
  ['a regression', 1, { origins: ['preexisting', 'regression'] }],
  ['a regression under fail-on never', 0, { origins: ['regression'], failOn: 'never' }],
  ['an old bug under fail-on any', 1, { origins: ['preexisting'], failOn: 'any' }],
  ['a new finding with no usable base', 2, { ...unknown, baseError: 'No build.' }],
  ['a filed finding with no usable base', 0, { ...unknown, baseError: 'No build.', published: { old: ['unknown'] } }],
  ['no finding with no usable base', 0, { baseError: 'No build.' }],
  ['a nightly that sees a filed bug again', 0, { ...unknown, occasion: 'nightly', published: {} }],
  ['a nightly that opens an issue', 1, { ...unknown, occasion: 'nightly', published: { opened: ['unknown'] } }],
  ['a nightly that reopens an issue', 1, { occasion: 'nightly', published: { reopened: ['old'] } }],
  ['a nightly shard that publishes nothing', 0, { ...unknown, occasion: 'nightly' }],
  ['a run that checked no rule', 2, { rulesChecked: 0, failOn: 'never' }],
  ['a change that breaks the engine before a rule is checked', 1, { rulesChecked: 0, origins: ['regression'] }],
  ['a refusal by GitHub', 2, { failOn: 'never', published: { errors: ['It needs issues: write.'] } }],
  ['a missing shard', 2, { problems: ['Shard 2 of 4 is missing.'], occasion: 'nightly' }],
  ['a flaky finding that is too rare to attribute', 0, { findings: [{ origin: 'unknown', flaky: true }] }],
  ['a declined file', 2, { declined, failOn: 'any', occasion: 'manual' }],
  ['a declined file beside a finding', 1, { ...unknown, declined, failOn: 'any', occasion: 'manual' }],
])('%s exits %i', (_, code, evidence) => {
  expect(verdict(evidence).code).toBe(code);
});

it('gives the reason why a finding could not be attributed', () => {
  expect(verdict({ ...unknown, baseError: 'The build failed.' }).reason).toMatch(/1 new finding. The build failed/);
});
