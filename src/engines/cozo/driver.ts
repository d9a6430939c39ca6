import type { Driver } from '../engine.js';
import { embeddedBuild, installedPackage } from './embedded.js';
import { openEngine } from './engine.js';
import { syntax } from './print.js';

export const cozo: Driver = {
  name: 'cozo',
  title: 'CozoDB',
  syntax,
  open: async ({ path }) => openEngine(await embeddedBuild(path ?? installedPackage())),
};
