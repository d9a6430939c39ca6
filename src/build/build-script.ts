// The files that a build command names. A commit from before the set-up lacks them.
import { constants, existsSync, statSync } from 'node:fs';
import { copyFile, mkdir } from 'node:fs/promises';
import { dirname, isAbsolute, join, normalize } from 'node:path';
import type { Git } from './git.js';

const SHELLS = ['sh', 'bash'];

/** A rough reading of shell: the words of each simple command, without the variables that are set in front of it. */
const commandsOf = (build: string): string[][] =>
  build.split(/[\n;&|()]+/).map((command) =>
    command
      .replace(/^\s*(\w+=\S*\s+)*/, '')
      .replace(/["']/g, '')
      .split(/\s+/),
  );

const inside = (words: readonly string[]): string[] =>
  [...new Set(words.map(normalize))].filter((path) => !isAbsolute(path) && !/^(\.\.|~|\$)/.test(path));

/** The scripts of the checkout that a build command runs: `ci/a.sh` in `./ci/a.sh --fast` and in `bash ci/a.sh`. */
export function scriptsOf(build: string): string[] {
  return inside(
    commandsOf(build).flatMap(([first = '', ...rest]) => {
      if (SHELLS.includes(first)) return rest.includes('-c') ? [] : (rest.find((word) => /^[^-]/.test(word)) ?? []);
      return first.includes('/') ? first : [];
    }),
  );
}

/** The files that a build command names, which git tracks in the user's checkout and a tree lacks. */
export async function missingFiles(build: string, checkout: Git, tree: string): Promise<string[]> {
  const named = inside(commandsOf(build).flat());
  const missing = named.filter((path) => isFile(join(checkout.folder, path)) && !existsSync(join(tree, path)));
  // An untracked file may be the product of the user's own build.
  const tracked = missing.length > 0 ? await checkout.lines(['ls-files', '-z'], '\0') : [];
  return missing.filter((path) => tracked.includes(path));
}

/** Copies the build's scripts to a tree that lacks them. Other files stay out, since they may be the engine's source. */
export async function lendScripts(scripts: readonly string[], checkout: string, tree: string): Promise<void> {
  for (const path of scripts) {
    await mkdir(dirname(join(tree, path)), { recursive: true });
    await copyFile(join(checkout, path), join(tree, path), constants.COPYFILE_EXCL);
  }
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
