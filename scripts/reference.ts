// The files that are written from the settings schema. Usage: npm run reference
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stringify } from 'yaml';
import { describe, NAMES } from '../src/settings/schema.js';

const root = dirname(import.meta.dirname);

/** No input but the token has a default here, since the runner would pass it on and hide the settings file. */
function actionYml() {
  const inputs = NAMES.map((name) => {
    const { description, shown } = describe(name);
    const input = { description: `${description} Default: ${shown}.`, required: false };
    return [name, name === 'token' ? { ...input, default: '${{ github.token }}' } : input];
  });
  const action = {
    name: 'crossrule',
    description: 'Finds optimisation bugs in a Datalog engine, and reports each as one issue.',
    branding: { icon: 'crosshair', color: 'purple' },
    inputs: Object.fromEntries(inputs),
    outputs: {
      findings: { description: 'The number of findings.' },
      regressions: { description: 'The number of findings that the change causes.' },
      issues: { description: "The URLs of the findings' issues, as a JSON list." },
      report: { description: 'The path of `report.json`.' },
    },
    runs: { using: 'node24', main: 'dist/action.js' },
  };
  return `# Written by \`npm run reference\` from src/settings/schema.ts.\n${stringify(action, { lineWidth: 0, singleQuote: true })}`;
}

function settingsPage() {
  const rows = NAMES.map((name) => `| \`${name}\` | ${describe(name).shown} | ${describe(name).description} |\n`);
  const page = readFileSync(join(root, 'docs/settings.md'), 'utf8');
  return page.replace(/(\| setting \| default \| meaning \|\n.*\n)(\|.*\n)*/, (_, head) => head + rows.join(''));
}

export const referenceFiles = () => ({ 'action.yml': actionYml(), 'docs/settings.md': settingsPage() });

if (process.argv[1] === import.meta.filename) {
  for (const [path, text] of Object.entries(referenceFiles())) writeFileSync(join(root, path), text);
}
