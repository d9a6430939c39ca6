import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The engine's path, from `CROSSRULE_<NAME>` or `PATH`. Tests skip where it is undefined. */
export function findEngine(name) {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
  return process.env[`CROSSRULE_${name.toUpperCase().replaceAll('-', '_')}`] ?? onPath.find(isExecutable);
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
