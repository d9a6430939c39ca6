import { createServer } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { Repository } from '../../src/build/repository.js';
import { git, newOrigin } from './history.js';

it("fetches with the token alone, in place of the checkout's own header, and never shows it", async () => {
  const seen = [];
  const server = createServer((request, response) => {
    seen.push(request.headersDistinct.authorization);
    response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const serverUrl = `http://127.0.0.1:${server.address().port}`;
  const { folder, commit } = newOrigin();
  commit({});
  git(folder, 'remote', 'add', 'origin', `${serverUrl}/owner/engine`);
  git(folder, 'config', `http.${serverUrl}/.extraheader`, 'Authorization: left by the checkout');

  const repository = new Repository(folder, { credentials: { serverUrl, token: 'the-token' } });
  const { message } = await repository.commit('elsewhere').catch((error) => error);

  const basic = btoa('x-access-token:the-token');
  expect(seen).toEqual([[`Basic ${basic}`]]);
  expect(message).toContain('Cannot find the commit elsewhere');
  expect(message + git(folder, 'config', '--list')).not.toMatch(new RegExp(`the-token|${basic}`));
});
