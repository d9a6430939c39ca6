import { expect, test } from 'vitest';
import { reconsider } from '../../src/triage/reconsider.js';
import { answering, caseOf, CRASH, FAST, findingOf, isHinted, toolsFor } from './fixtures.js';

const reads = ({ rules }) => rules.flatMap(({ body }) => body.map(({ kind }) => kind)).join();
const [ONE_ATOM, TWO_ATOMS] = ['atom', 'atom,atom'];
const isWide = ({ relations }) => relations.some(({ columns }) => columns.length > 1);
/** Under a hint, the base crashes on a wide relation. The head crashes on a join too. */
const isOldCrash = (program) => isHinted(program) && isWide(program) && reads(program) === ONE_ATOM;
const isNewCrash = (program) => isHinted(program) && reads(program) === TWO_ATOMS;

async function reconsidered(stackOf) {
  const head = { ...answering(CRASH, (program) => isOldCrash(program) || isNewCrash(program)), stackOf };
  const base = answering(CRASH, isOldCrash);
  const regression = await findingOf(head, await caseOf('a(1). b(1). o(x) :- a(x), b(x).', FAST), { base });
  const old = await findingOf(head, await caseOf('p(1, 2). o(x) :- p(x, _).', FAST), { base, share: 1 });
  expect([regression.origin, old.origin, old.partlyReduced]).toEqual(['regression', 'preexisting', true]);
  return reconsider(regression, toolsFor(head, { base, earlier: [regression, old] }));
}

test('a crash with the stack and the hints of an old one is that old bug, exposed', async () => {
  expect(await reconsidered(async () => ['Planner::hint'])).toMatchObject({
    origin: 'preexisting',
    exposed: true,
    proof: { reason: 'same-crash', head: CRASH, base: CRASH },
  });
});

test.each([
  ['another stack', async (program) => [isOldCrash(program) ? 'Index::find' : 'Planner::hint']],
  ['no stack', async () => undefined],
])('with %s, the same message leaves it a regression', async (_, stackOf) => {
  expect(await reconsidered(stackOf)).toBeUndefined();
});
