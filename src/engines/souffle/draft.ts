// A compiled run spends half of its time in the C++ optimiser. Soufflé has no option that spares it, so a draft takes
// the three steps of `--compile` one by one, and switches the optimiser off in the generated source.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import type { Answer } from '../engine.js';
import type { Exited } from '../process.js';
import type { Scratch } from '../scratch.js';

const [SOURCE, BINARY] = ['draft.cpp', 'draft'];
const NO_OPTIMISER = '#ifdef __clang__\n#pragma clang optimize off\n#else\n#pragma GCC optimize("O0")\n#endif\n';

type Launch = (command: string, args: readonly string[]) => Promise<Exited | Answer>;

/** The script with which Soufflé compiles, which lies beside its executable. Behind a wrapper, it cannot be found. */
export function compileScriptOf(souffle: string): string | undefined {
  const folders = souffle.includes('/') ? ['.'] : (process.env.PATH ?? '').split(delimiter);
  const executable = folders.map((folder) => resolve(folder, souffle)).find((path) => existsSync(path));
  const script = executable && join(dirname(realpathSync(executable)), 'souffle-compile.py');
  return script && existsSync(script) ? script : undefined;
}

const succeeded = (result: Exited | Answer) => result.kind === 'exited' && result.code === 0;

/** Ends as `souffle` would with these arguments, which include `--compile`. */
export async function runDraft(
  { souffle, script, scratch }: { souffle: string; script: string; scratch: Scratch },
  args: readonly string[],
  launch: Launch,
): Promise<Exited | Answer> {
  const generated = await launch(souffle, args.with(args.indexOf('--compile'), `--generate=${SOURCE}`));
  if (!succeeded(generated)) return generated;
  scratch.write({ [SOURCE]: NO_OPTIMISER + readFileSync(join(scratch.path, SOURCE), 'utf8') });
  const compiled = await launch('python3', [script, SOURCE, '-o', BINARY]);
  if (compiled.kind === 'exited' && compiled.code !== 0)
    return { ...compiled, code: 1, stderr: `${compiled.stderr}\nfailed to compile C++ sources` };
  return succeeded(compiled) ? launch(join(scratch.path, BINARY), []) : compiled;
}
