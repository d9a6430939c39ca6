import { describe, expect, it } from 'vitest';
import { checkPrograms } from '../../../src/campaign/check.js';
import { z3 } from '../../../src/engines/z3/driver.js';
import { jobFor } from '../../naive.js';
import { path, readsDatalog, save } from './source.js';

async function check(file) {
  const job = jobFor(undefined, {}, { openEngine: () => z3.open({ path }) });
  return checkPrograms(job, [{ ...(await z3.parse(file, {})), path: file }]);
}

describe.skipIf(!path)('check on µZ', () => {
  it.skipIf(!readsDatalog)('finds the row that an unrelated rule adds, in the releases that add it', async () => {
    const { engine, findings, declined } = await check('test/cases/z3/bug-unrelated-rule-adds-a-row.dl');
    const fixed = engine.version.localeCompare('4.12', 'en', { numeric: true }) >= 0;
    expect(declined).toEqual([]);
    expect(findings.map(({ kind }) => kind)).toEqual(fixed ? [] : ['mismatch']);
  });

  it.skipIf(!readsDatalog)('raises no alarm over strings that each program numbers differently', async () => {
    const text = `Name 8

other(x:Name)
likes(x:Name, y:Name)
liked(x:Name)
chosen(x:Name) printtuples
other("z"). other("0").
likes("1", "0"). likes("0", "b"). likes("b", "1").
liked(y) :- likes(x, y), x != "b".
chosen(x) :- liked(x), !other(x).
`;
    expect(await check(save('strings.dl', text))).toMatchObject({
      findings: [],
      declined: [],
      stats: { rulesChecked: 2, emptyRules: 0 },
    });
  });

  it('judges bit-vectors of a width that it does not generate', async () => {
    const text = `(define-sort Byte () (_ BitVec 8))
(declare-rel count (Byte)) (declare-rel odd (Byte)) (declare-var x Byte)
(rule (count #xfe))
(rule (=> (and (count x) (distinct x #x01)) (count (bvadd x #x01))))
(rule (=> (and (count x) (= ((_ extract 0 0) x) #b1) (bvugt x #x10)) (odd x)))
(query odd :print-answer true)
`;
    expect(await check(save('bytes.smt2', text))).toMatchObject({
      findings: [],
      declined: [],
      stats: { rulesChecked: 2, emptyRules: 0 },
    });
  });
});
