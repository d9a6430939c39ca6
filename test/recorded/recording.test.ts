import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, writeFiles } from '../folders.js';
import { Recording } from './recording.js';

const ENGINE = '#!/bin/sh\ncat "$1"; echo "$0: /home/me/engine/src/a.cpp:3" >&2; exit 3';
const TEXT = ' a\tb \r\n\n"é"';

async function runWith(launcherIn, text, args = ['program'], command = 'gone') {
  const cwd = folderWith();
  const launcher = launcherIn({ cwd });
  writeFiles(cwd, { program: text });
  return launcher.run({ command, args, timeoutMs: 60_000 }).finally(() => launcher.close());
}

async function recorded() {
  const folder = folderWith({ engine: ENGINE });
  const [recording, file] = [new Recording(), join(folder, 'answers.yml')];
  await runWith(recording.recorder, TEXT, ['program'], join(folder, 'engine'));
  recording.write(file);
  return file;
}

test("a run is replayed as it was, without the folders of the recorder's machine", async () => {
  const file = await recorded();
  expect(await runWith(Recording.read(file).player, TEXT)).toEqual({
    kind: 'exited',
    code: 3,
    stdout: TEXT,
    stderr: 'engine: src/a.cpp:3\n',
  });
  expect(readFileSync(file, 'utf8')).not.toContain('/home');
});

test('another program, or another option, fails with the command that records it', async () => {
  const { player } = Recording.read(await recorded());
  await expect(runWith(player, 'a(2).')).rejects.toThrow(/npm run record.*a\(2\)/s);
  await expect(runWith(player, TEXT, ['-j2', 'program'])).rejects.toThrow(/npm run record.*-j2/s);
});
