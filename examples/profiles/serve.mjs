// Speaks crossrule's worker protocol. It knows nothing of any engine, so there is nothing to edit here.
import { Console } from 'node:console';
import { readFileSync } from 'node:fs';
import process from 'node:process';
import { createInterface } from 'node:readline';

// Standard output is for replies. Whatever the engine logs goes to standard error.
globalThis.console = new Console(process.stderr);
const print = (line) => process.stdout.write(line + '\n');

/**
 * Serves requests if the only argument is --serve. Else runs the file in the last argument, with the others as options.
 * `run(program, options)` takes a program's text and a list of options. It returns the engine's answer as text, or throws.
 */
export async function main(run) {
  const args = process.argv.slice(2);
  if (args.join() === '--serve') return serve(run);
  const { output, error } = await answer(run, readFileSync(args.at(-1), 'utf8'), args.slice(0, -1));
  if (error === undefined) return print(output);
  process.stderr.write(error + '\n');
  process.exitCode = 1;
}

async function serve(run) {
  print(JSON.stringify({ ready: true }));
  for await (const line of createInterface({ input: process.stdin })) {
    const { id, program, options } = JSON.parse(line);
    print(JSON.stringify({ id, ...(await answer(run, program, options)) }));
  }
}

async function answer(run, program, options) {
  try {
    return { output: await run(program, options) };
  } catch (error) {
    return { error: String(error?.stack ?? error) };
  }
}
