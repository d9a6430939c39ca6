import { format, resolveConfig } from 'prettier';
import { expect, it } from 'vitest';
import { jsonSchema } from '../../../src/engines/profile/schema.js';

it('has a fresh JSON Schema for editors (vitest --update rewrites it)', async () => {
  const filepath = 'docs/profile.schema.json';
  const text = await format(JSON.stringify(jsonSchema()), { ...(await resolveConfig(filepath)), filepath });
  await expect(text).toMatchFileSnapshot(`../../../${filepath}`);
});
