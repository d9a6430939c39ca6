import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { referenceFiles } from '../scripts/reference.js';
import { PLACEHOLDER_ACTION, workflows } from '../src/commands/init/workflows.js';
import { parseEntries } from '../src/settings/settings.js';
import { folderWith } from './folders.js';

const read = (path) => readFileSync(path, 'utf8');
const PLAN = { action: PLACEHOLDER_ACTION, defaultBranch: 'main', out: 'crossrule-out', buildCache: [], caches: {} };
const generated = [
  PLAN,
  { ...PLAN, caches: { ccache: true }, hasSubmodules: true, defaultBranch: '1.0', config: 'a: b.yml' },
  { ...PLAN, caches: { cargo: true }, buildCache: ['target'] },
].flatMap((plan) => Object.entries(workflows(plan)));
const documented = globSync(['*.md', 'docs/**/*.md']).flatMap((page) =>
  [...read(page).matchAll(/^```ya?ml\n(.*?)^```/gms)].flatMap(([, text]) =>
    /^jobs:/m.test(text) ? [[page, text]] : [],
  ),
);
const all = [...generated, ...documented, ...globSync('.github/workflows/*').map((p) => [p, read(p)])];

/** GitHub's own parser imports JSON in a way that only a bundler accepts. */
async function loadParser() {
  const outfile = join(folderWith(), 'parser.cjs');
  const contents = `export * from '@actions/workflow-parser'; export * from '@actions/workflow-parser/actions/action-parser';`;
  await build({ stdin: { contents, resolveDir: '.' }, bundle: true, platform: 'node', outfile });
  return createRequire(outfile)(outfile);
}

it("passes action.yml and every workflow through GitHub's parser", async () => {
  const { parseWorkflow, parseAction, convertWorkflowTemplate, NoOperationTraceWriter } = await loadParser();
  const errorsOf = ({ context }) => context.errors.getErrors().map(({ message }) => message);
  const workflowErrors = async (name, content) => {
    const result = parseWorkflow({ name, content }, new NoOperationTraceWriter());
    if (result.value) await convertWorkflowTemplate(result.context, result.value);
    return errorsOf(result);
  };
  expect(documented.length).toBeGreaterThan(1);
  for (const [name, content] of all) expect(await workflowErrors(name, content)).toEqual([]);
  expect(await workflowErrors('wrong.yml', 'on: push\njobs:\n  a:\n    step: []')).not.toEqual([]);
  const action = parseAction({ name: 'action.yml', content: read('action.yml') }, new NoOperationTraceWriter());
  expect(errorsOf(action)).toEqual([]);
});

it('gives the action only inputs that it accepts, in every workflow', () => {
  for (const [place, text] of all) {
    const steps = Object.values(parse(text).jobs).flatMap((job) => job.steps);
    for (const step of steps.filter(({ uses = '' }) => /crossrule|^\.\/$/.test(uses))) {
      const inputs = Object.entries(step.with ?? {}).map(([name, value]) => {
        return { name, value: String(value).replace(/\$\{\{.*?\}\}/g, '1'), place };
      });
      expect(Object.keys(parseEntries(inputs))).toEqual(Object.keys(step.with ?? {}));
    }
  }
});

it.each(Object.entries(referenceFiles()))('keeps %s as "npm run reference" writes it', (path, text) => {
  expect(read(path)).toBe(text);
});
