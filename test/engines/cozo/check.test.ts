import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkPrograms } from '../../../src/campaign/check.js';
import { cozo } from '../../../src/engines/cozo/driver.js';
import { folderWith } from '../../folders.js';
import { jobFor } from '../../naive.js';

async function check(file) {
  const job = jobFor(undefined, {}, { openEngine: () => cozo.open({}) });
  return checkPrograms(job, [{ ...(await cozo.parse(file, {})), path: file }]);
}

describe('check on embedded Cozo', () => {
  it('finds the negative zero that only the magic rewrite keeps', async () => {
    expect(await check('test/cases/cozo/bug-magic-signed-zero.cozo')).toMatchObject({
      findings: [{ kind: 'mismatch', blame: ['magic-rewrite'], features: ['negative-zero'] }],
      declined: [],
    });
  });

  it('raises no alarm over values that JSON would merge', async () => {
    expect(await check('test/cases/cozo/clean-values-that-json-loses.cozo')).toMatchObject({
      findings: [],
      declined: [],
      stats: { rulesChecked: 2, emptyRules: 0 },
    });
  });

  it.each(['clean-limit-under-a-total-order', 'clean-shortest-path-over-floats'])('passes %s', async (name) => {
    expect(await check(`test/cases/cozo/${name}.cozo`)).toMatchObject({ findings: [], declined: [] });
  });

  const SCORES = "s[who, n] <- [['a', 1], ['b', 2], ['c', 2], [null, 3]]\n";
  it.each([
    [`${SCORES}?[who, n] := s[who, n] :order -n :limit 3`, []],
    [`${SCORES}?[n, count(who)] := s[who, n] :sort -count(who), n :offset 1`, []],
    [
      `${SCORES}?[who, n] := s[who, n] :order -n :limit 2`,
      [{ line: 2, reason: expect.stringMatching(/rows that tie/) }],
    ],
    [
      'e[x, y] <- [[0, 0.1], [1, 0.2]] ?[x, c] := b[x, c] b[x, min(c)] := x = 0, c = 0\nb[y, min(c)] := b[x, d], e[x, w], y = x + 1, c = d + w',
      [],
    ],
  ])('judges %s unless it has several right answers', async (text, declined) => {
    expect(await check(join(folderWith({ 'a.cozo': text }), 'a.cozo'))).toMatchObject({ findings: [], declined });
  });

  it('judges shortest paths and aggregations over a stored relation, saved with CRLF and a byte-order mark', async () => {
    const text = `\uFEFF{ ?[from, to, km] <- [['a', 'b', 1], ['b', 'c', 2], ['a', 'c', 5], ['c', 'a', 1]]
  :create road {from, to => km} }
{
  ?[count(to), mean(km)] := nearest[to, km], not far[to]
  ?[count(to), mean(km)] := *road{to, km}
  far[to] := nearest[to, km], km > 3
  nearest[to, min(km)] := *road{from: 'a', to, km}
  nearest[to, min(km)] := nearest[via, before], *road[via, to, last], km = before + last
}`;
    const folder = folderWith({ 'roads.cozo': text.replaceAll('\n', '\r\n') });
    expect(await check(join(folder, 'roads.cozo'))).toMatchObject({
      findings: [],
      declined: [],
      stats: { rulesChecked: 5, emptyRules: 0 },
    });
  });
});
