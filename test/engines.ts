import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The engine's path, from `CROSSRULE_<NAME>` or `PATH`. Tests skip where it is undefined, as an empty variable makes it. */
export function findEngine(name) {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
  const given = process.env[`CROSSRULE_${name.toUpperCase().replaceAll('-', '_')}`];
  return (given ?? onPath.find(isExecutable)) || undefined;
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
