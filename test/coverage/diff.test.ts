import { expect, it } from 'vitest';
import { Git } from '../../src/build/git.js';
import { changedLinesOf, PATCH_OPTIONS } from '../../src/coverage/diff.js';
import { git, newOrigin } from '../build/history.js';

const numbered = (name, count) => Array.from({ length: count }, (_, index) => `${name} ${index + 1}\n`).join('');

it("gives the lines that a real patch adds, whatever git's configuration and the files' names", async () => {
  const origin = newOrigin();
  const base = origin.commit({
    'edited.c': numbered('edited', 6),
    'moved.c': numbered('moved', 9),
    'moved-and-edited.c': numbered('both', 9),
    'shortened.c': numbered('shortened', 3),
    'removed.c': 'gone\n',
    'unended.c': 'a\nb',
  });
  git(origin.folder, 'rm', 'moved.c', 'moved-and-edited.c', 'removed.c');
  const head = origin.commit({
    'edited.c': `new\n${numbered('edited', 6).replace('edited 3\n', '++ b/other.c\n@@ -1 +1 @@\n')}`,
    'b/moved.c': numbered('moved', 9),
    'b/both.c': `${numbered('both', 9)}new\n`,
    'shortened.c': numbered('shortened', 2),
    'unended.c': 'a\nc',
    'with space.c': 'one\r\n\r\n',
    'é "quoted"\n.c': 'one\n',
    'picture.png': '\0\x01',
  });
  for (const setting of ['diff.noprefix=true', 'color.ui=always', 'diff.interHunkContext=9', 'diff.renames=false'])
    git(origin.folder, 'config', ...setting.split('='));

  const patch = await new Git(origin.folder).run(['diff', ...PATCH_OPTIONS, base, head]);
  expect(Object.fromEntries(changedLinesOf(patch))).toEqual({
    'edited.c': [1, 4, 5],
    'b/both.c': [10],
    'unended.c': [2],
    'with space.c': [1, 2],
    'é "quoted"\n.c': [1],
  });
});

it('gives no file for an empty patch', () => {
  expect(changedLinesOf('').size).toBe(0);
});
