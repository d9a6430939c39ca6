// The workers that `crossrule scaffold` writes. They are strings, so that the bundle needs no file beside it.

export interface WorkerKit {
  /** The program that runs the worker. */
  readonly interpreter: string;
  readonly extension: string;
  /** A command that prints the version of the engine's package, whose name it takes. */
  readonly version: (name: string) => string;
  /** The file that speaks the protocol. examples/profiles/ has the same. */
  readonly serve: string;
  /** The file that the user completes. */
  readonly worker: string;
}

const python: WorkerKit = {
  interpreter: 'python3',
  extension: 'py',
  version: (name) => `{engine} -c "import importlib.metadata as m; print(m.version(''${name}''))"`,
  serve: `"""Speaks crossrule's worker protocol. It knows nothing of any engine, so there is nothing to edit here."""
import json
import os
import sys
import traceback


def main(run):
    """Serves requests if the only argument is --serve. Else runs the file in the last argument, with the others as options.

    \`run(program, options)\` takes a program's text and a list of options. It returns the engine's answer as text, or raises.
    """
    if sys.argv[1:] == ["--serve"]:
        return serve(run)
    replies = take_stdout()
    *options, file = sys.argv[1:]
    with open(file, encoding="utf-8", newline="") as source:
        reply = answer(run, source.read(), options)
    if "error" in reply:
        sys.exit(reply["error"])
    print(reply["output"], file=replies, flush=True)


def serve(run):
    replies = take_stdout()
    print(json.dumps({"ready": True}), file=replies, flush=True)
    for line in sys.stdin.buffer:
        request = json.loads(line)
        reply = answer(run, request["program"], request["options"])
        print(json.dumps({"id": request["id"], **reply}), file=replies, flush=True)


def answer(run, program, options):
    try:
        return {"output": run(program, options)}
    except BaseException:  # A panic in a Rust library is not an Exception.
        return {"error": traceback.format_exc()}


def take_stdout():
    """Keeps standard output for replies. Whatever the engine prints from here on goes to standard error."""
    replies = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)
    return replies
`,
  worker: `"""Gives one program to the engine, and returns its answer. serve.py does the rest."""
# Import the engine here, so that it is loaded only once.
from serve import main


def run(program, options):
    # "program" is the text that the profile's templates make. "options" is a list of the hints that are options.
    # 1. Make a new, empty instance of the engine. Nothing may be left over from an earlier program.
    # 2. Run the program. Let an exception pass: the profile's "errors" tell what it means.
    # 3. Return the rows of the outputs as text, in the format that the profile's "answer" names.
    raise NotImplementedError("Call your engine in the function run of this file.")


main(run)
`,
};

const node: WorkerKit = {
  interpreter: 'node',
  extension: 'mjs',
  version: (name) => `{engine} -p "require(process.argv[1]).version" ./node_modules/${name}/package.json`,
  serve: `// Speaks crossrule's worker protocol. It knows nothing of any engine, so there is nothing to edit here.
import { Console } from 'node:console';
import { readFileSync } from 'node:fs';
import process from 'node:process';
import { createInterface } from 'node:readline';

// Standard output is for replies. Whatever the engine logs goes to standard error.
globalThis.console = new Console(process.stderr);
const print = (line) => process.stdout.write(line + '\\n');

/**
 * Serves requests if the only argument is --serve. Else runs the file in the last argument, with the others as options.
 * \`run(program, options)\` takes a program's text and a list of options. It returns the engine's answer as text, or throws.
 */
export async function main(run) {
  const args = process.argv.slice(2);
  if (args.join() === '--serve') return serve(run);
  const { output, error } = await answer(run, readFileSync(args.at(-1), 'utf8'), args.slice(0, -1));
  if (error === undefined) return print(output);
  process.stderr.write(error + '\\n');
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
`,
  worker: `// Gives one program to the engine, and returns its answer. serve.mjs does the rest.
// Import the engine here, so that it is loaded only once.
import { main } from './serve.mjs';

await main(async (program, options) => {
  // "program" is the text that the profile's templates make. "options" is a list of the hints that are options.
  // 1. Make a new, empty instance of the engine. Nothing may be left over from an earlier program.
  // 2. Run the program. Let an exception pass: the profile's "errors" tell what it means.
  // 3. Return the rows of the outputs as text, in the format that the profile's "answer" names.
  throw new Error('Call your engine in the function that this file gives to main.');
});
`,
};

export const WORKER_KITS = { python, node } as const;
