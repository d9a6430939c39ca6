import { describe, expect, it } from 'vitest';
import { verdictOf } from '../../src/commands/verdict.js';
import { number } from '../../src/datalog/values.js';
import { souffle } from '../../src/engines/souffle/driver.js';
import { annotations, jobSummary } from '../../src/report/index.js';
import { cmark, finding, HOSTILE, otherFinding, outsideCode, report, rows } from '../report/samples.js';
import { NIGHTLY, pullRequest, replayed, test } from './world.js';

const { program } = otherFinding(1).case;
const answer = rows('c', [[number(7)]]);
const exposed = (proof = {}) =>
  finding({
    origin: 'preexisting',
    exposed: true,
    proof: { reason: 'variation', program, head: answer, base: answer, ...proof },
  });

describe.concurrent('an old bug that a pull request exposes', () => {
  test('starts a comment that has it in full with its proof, and does not fail it', async ({ hub, send, comments }) => {
    const number = await hub.openPullRequest();
    const found = report({ findings: [exposed()] });
    const publication = await send(pullRequest(number), found);
    const [comment] = await comments(number);
    expect(comment).toMatch(
      /no regression found, 1 exposed old bug\n\n### Old bugs that this change exposes.*<table>/s,
    );
    expect(comment).toContain(souffle.syntax.print(program).text);
    expect(comment).toMatch(/The base gives:\n\n```\w+\nc\(7\).*The change gives:\n\n```\w+\nc\(7\)/s);
    expect(comment).not.toContain('<details>');
    expect(verdictOf({ report: found, publication, failOn: 'regression', occasion: 'review' }).code).toBe(0);
  });

  test('has an issue that no regression joins and no nightly run closes', async ({ hub, run, states }) => {
    const event = pullRequest(await hub.openPullRequest());
    await run(event, { findings: [exposed()] });
    await run(NIGHTLY, replayed('passes'));
    await run(event, { findings: [otherFinding(2, { origin: 'regression' })] });
    expect(await states()).toEqual(['open', 'open']);
    expect((await hub.issues())[0].body).toContain('Why this is an old bug');
  });
});

describe('the report of an exposed bug', () => {
  it('does not say that the base has its case, even among many old bugs', () => {
    const old = Array.from({ length: 12 }, (_, n) => otherFinding(n + 1, { origin: 'preexisting' }));
    const [first] = annotations(report({ findings: [...old, exposed()] }), souffle);
    expect(first).toMatchObject({ level: 'notice', message: expect.stringMatching(/^Old bug, which this change/) });
    expect(jobSummary(report({ findings: [exposed()] }), souffle)).not.toContain('the base has too');
  });

  it.skipIf(!cmark)("makes no mention, link or markup of a build's message", () => {
    const proof = { reason: 'fails-on-both', base: { kind: 'crashed', message: HOSTILE } };
    const summary = jobSummary(report({ findings: [exposed(proof)] }), souffle);
    expect(summary).toContain('@victim');
    expect(outsideCode(summary)).not.toMatch(/victim|evil|<img|<a /);
  });
});
