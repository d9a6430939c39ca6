import { expect } from 'vitest';
import { souffle } from '../../src/engines/souffle/driver.js';
import { finding, ID } from '../report/samples.js';
import { NIGHTLY, push, replayed, test } from './world.js';

const called = (name, formerNames) => ({ ...souffle, name, formerNames });
const foundBy = (engine) => ({ findings: [finding()], context: { engine } });

test('an issue kept under a path is found once the profile has a name, and then outlives a move', async ({
  run,
  known,
  titles,
}) => {
  await run(NIGHTLY, foundBy('tools/toy.yml'), { dialect: called('tools/toy.yml') });
  const [named, moved] = [called('toy', ['tools/toy.yml']), called('toy', ['toy.yml'])];
  expect([await known(NIGHTLY, named), await known(NIGHTLY, moved)]).toMatchObject([[{ id: ID }], []]);

  expect(await run(NIGHTLY, foundBy('toy'), { dialect: named })).toMatchObject({ opened: [], old: [ID] });
  expect(await run(NIGHTLY, foundBy('toy'), { dialect: moved })).toMatchObject({ opened: [], old: [ID] });
  expect(await titles()).toHaveLength(1);
});

test('an issue that names a kind of build is closed by an engine that has only one', async ({ run, states }) => {
  await run(NIGHTLY, { findings: [finding()], engine: { version: '1', build: '32-bit' } });
  await run(push('main'), { ...replayed('passes'), engine: { version: '1', build: '' } });
  expect(await states()).toEqual(['completed']);
});
