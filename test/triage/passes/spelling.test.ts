import { expect, test } from 'vitest';
import { dropPhrases, dropStatements, dropText, shortenSpellings } from '../../../src/triage/passes/spelling.js';

/** Its parser takes any text, and gives it back. */
const language = {
  hints: [{ name: 'text', reread: (text) => text }, { name: 'hex', spelling: true }, { name: 'plan' }],
};
const offered = (pass, ...hints) => [...pass({ hints }, { language })];
const textsAfter = (pass, ...lines) => offered(pass, { name: 'text', text: lines.join('\n') });

test("dropText removes the file's own text, and no other hint", () => {
  expect(offered(dropText, { name: 'text', text: 'a(1).' }, { name: 'hex' })).toEqual([{ hints: [{ name: 'hex' }] }]);
});

test('shortenSpellings removes words of a spelling hint, but never all of them', () => {
  const programs = offered(shortenSpellings, { name: 'hex', value: '10 20' }, { name: 'plan', value: '1 2' });
  expect(programs.map(({ hints }) => hints.map(({ value }) => value))).toEqual([
    ['20', '1 2'],
    ['10', '1 2'],
  ]);
});

test('dropStatements removes a line, or a whole block', () => {
  const texts = textsAfter(dropStatements, 'a(1).', '.comp C {', '  b(1).', '  b(2).', '}', 'c(1).');
  expect(texts).toContain('a(1).\n.comp C {\n  b(2).\n}\nc(1).');
  expect(texts.at(-1)).toBe('a(1).\nc(1).');
});

test('dropPhrases removes a literal or a qualifier, and does not cut into a string', () => {
  expect(textsAfter(dropPhrases, 'o(x) :- a(x), b("1, 2").')).toEqual(['o(x) :- b("1, 2").', 'o(x) :- a(x).']);
  expect(textsAfter(dropPhrases, '.decl a(x: number) inline')).toEqual(['.decl a(x: number)']);
});
