import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';
import { Launcher } from '../../src/engines/launcher.js';
import { SetupError } from '../../src/support/errors.js';
import { shellCommand } from '../../src/support/shell.js';

export const RECORD_COMMAND = 'npm run record';

const keyOf = ({ options, files }) => JSON.stringify([options, files]);

/** The files are removed, or the next run would seem to have them too. */
async function withRequest(folder, args, answer) {
  const names = readdirSync(folder).sort();
  const files = Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
  try {
    return await answer({ options: shellCommand(args), files });
  } finally {
    for (const name of names) rmSync(join(folder, name));
  }
}

/** What an engine's process printed, for each command line and set of files that it was given. */
export class Recording {
  private readonly runs;

  constructor(
    public engine = undefined,
    runs = [],
  ) {
    this.runs = new Map(runs.map((run) => [keyOf(run), run]));
  }

  static read(file) {
    const { engine, runs } = parse(readFileSync(file, 'utf8'));
    return new Recording(engine, runs);
  }

  write(file) {
    const text = stringify({ engine: this.engine, runs: [...this.runs.values()] }, { lineWidth: 0 });
    writeFileSync(file, `# Written by "${RECORD_COMMAND}".\n${text}`);
  }

  /** A launcher that starts the real engine, and notes each result. */
  recorder = (place) => {
    const launcher = new Launcher(place);
    const record = (run) => async (request) => {
      const result = await launcher.run(run);
      this.runs.set(keyOf(request), { ...request, result: withoutFolders(result, run.command) });
      return result;
    };
    return { run: (run) => withRequest(place.cwd, run.args, record(run)), close: () => launcher.close() };
  };

  /** A launcher that starts nothing, and gives the recorded results. */
  player = ({ cwd }) => {
    const replay = (request) => {
      const run = this.runs.get(keyOf(request));
      if (run) return run.result;
      // The oracle would take any other error for the engine's refusal of the program.
      throw new SetupError(
        `This run was not recorded. With the real engine at hand, run "${RECORD_COMMAND}".\n${stringify(request)}`,
      );
    };
    return { run: ({ args }) => withRequest(cwd, args, replay), close: () => undefined };
  };
}

/** An engine's complaints name its executable and its source files, whose folders differ between machines. */
function withoutFolders(result, command) {
  const shorten = (text) => text.replaceAll(command, command.split('/').at(-1)).replace(/(?<=\s)\/\S*\/src\//g, 'src/');
  const entries = Object.entries(result);
  return Object.fromEntries(
    entries.map(([key, value]) => [key, /^(stderr|message)$/.test(key) ? shorten(value) : value]),
  );
}
