// Builds the stand-alone bundle. Usage: node scripts/bundle.js [FOLDER] [--no-types]
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';

const root = dirname(import.meta.dirname);
const { values, positionals } = parseArgs({ options: { 'no-types': { type: 'boolean' } }, allowPositionals: true });
const out = resolve(positionals[0] ?? join(root, 'dist'));
const workers = globSync('src/**/worker.ts', { cwd: root }).sort();

// Chunks are named by their content, so those of the last build would pile up.
for (const chunk of globSync('chunk-*.js', { cwd: out })) rmSync(join(out, chunk));

const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: [
    ...['action', 'cli', 'index'].map((name) => ({ in: `src/${name}.ts`, out: name })),
    ...workers.map((path) => ({ in: path, out: `${basename(dirname(path))}-worker` })),
  ],
  outdir: out,
  chunkNames: 'chunk-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  loader: { '.yml': 'text' },
  // Bundled CommonJS libraries require Node's own modules.
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
});
chmodSync(join(out, 'cli.js'), 0o755);
writeFileSync(join(out, 'package.json'), '{ "type": "module" }\n');
writeFileSync(
  join(out, 'licenses.txt'),
  bundledPackages()
    .map(licenceOf)
    .join(`\n${'-'.repeat(80)}\n\n`),
);
if (!values['no-types']) writeFileSync(join(out, 'index.d.ts'), await declarations());

function bundledPackages() {
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  return [...new Set(inputs.flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []))].sort();
}

function licenceOf(path) {
  const folder = join(root, path);
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts = files.sort().map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r', '').trim());
  return `${[`${name} ${version} (${license})`, ...texts].join('\n\n')}\n`;
}

async function declarations() {
  const { generateDtsBundle } = await import('dts-bundle-generator');
  const entry = { filePath: join(root, 'src/index.ts'), output: { noBanner: true, exportReferencedTypes: false } };
  return generateDtsBundle([entry], { preferredConfigPath: join(root, 'tsconfig.json') }).join('');
}
