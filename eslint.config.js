import js from '@eslint/js';
import tseslint from 'typescript-eslint';

/**
 * Imports run one way. Each folder of src/ may import only these folders and files of the others;
 * commands/ and the files at the top of src/ put them all together.
 */
const LAYERS = {
  support: [],
  datalog: [],
  semantics: ['datalog'],
  engines: ['support', 'datalog'],
  generate: ['support', 'datalog', 'semantics'],
  oracle: ['support', 'datalog', 'semantics', 'engines/engine'],
  triage: ['support', 'datalog', 'semantics', 'engines/engine', 'oracle'],
  campaign: ['support', 'datalog', 'semantics', 'engines/engine', 'oracle', 'generate', 'triage'],
  coverage: ['support', 'engines/engine', 'engines/scratch'],
  report: [
    'coverage/coverage',
    'support',
    'datalog',
    'engines/engine',
    'triage/finding',
    'triage/group',
    'triage/records',
    'campaign/job',
  ],
  github: ['support'],
  publish: ['support', 'triage/finding', 'report', 'github'],
  settings: ['support', 'campaign/job'],
  build: ['support', 'engines/scratch'],
};
const ENTRY_POINTS = ['action', 'cli', 'index', 'pipeline'];

const GITHUB_LIBRARIES = { regex: '^@(actions|octokit)/', message: 'Only action.ts and github/ use these.' };

function layer([folder, allowed]) {
  const others = [...Object.keys(LAYERS), 'commands'].filter((other) => other !== folder);
  const exceptions = allowed.map((path) => `(?!${path}[/.])`).join('');
  const upwards = {
    regex: `^(\\.\\./)+${exceptions}((${others.join('|')})/|(${ENTRY_POINTS.join('|')})\\.js$)`,
    message: `${folder}/ may import only: ${allowed.join(', ') || 'nothing'}.`,
  };
  const patterns = folder === 'github' ? [upwards] : [upwards, GITHUB_LIBRARIES];
  return { files: [`src/${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default tseslint.config(
  { ignores: ['dist', 'crossrule-out'] },
  js.configs.recommended,
  { files: ['**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/action.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [GITHUB_LIBRARIES] }] },
  },
  Object.entries(LAYERS).map(layer),
);
