import { statSync } from 'node:fs';
import { readTextFile } from '../../support/text-file.js';
import type { Driver } from '../engine.js';
import { embeddedBuild, installedPackage } from './embedded.js';
import { openEngine } from './engine.js';
import { syntax } from './print.js';
import { nativeBuild } from './server.js';
import { parseWritten } from './written.js';

export const cozo: Driver = {
  name: 'cozo',
  title: 'CozoDB',
  syntax,
  async open({ path = installedPackage() }) {
    return openEngine(await (isFolder(path) ? embeddedBuild(path) : nativeBuild(path)));
  },
  parse: async (file) => parseWritten(await readTextFile(file)),
};

/** A bare name is a command, even if the working folder has a clone called `cozo`. */
function isFolder(path: string): boolean {
  try {
    return /[\\/]/.test(path) && statSync(path).isDirectory();
  } catch {
    return false;
  }
}
