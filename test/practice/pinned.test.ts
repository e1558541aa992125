// Teachers have set these variants. Never update the digests: a new generator needs a new version.
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { decodeTaskId } from '../../src/practice/tasks/id';
import digests from '../fixtures/released/variants.json';
import { taskOf } from './sample';

/** All that a variant's number decides. */
function contentOf(name) {
  const { setup, destinations, work, route, step, trips, depot, repairs, solutions } = taskOf(
    decodeTaskId(name),
  );
  return { setup, destinations, work, route, step, trips, depot, repairs, solutions };
}

test.each(Object.entries(digests))('variants 1–200 of %s are as released', (sort, digest) => {
  const variants = Array.from({ length: 200 }, (_, at) => contentOf(`${sort}-${at + 1}`));
  expect(createHash('sha256').update(JSON.stringify(variants)).digest('hex')).toBe(digest);
});
