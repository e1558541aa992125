// Teachers have set these variants. Never update the digests: a new generator needs a new version.
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { decodeTaskId } from '../../src/practice/tasks/id';
import { isWide } from '../cases';
import slowDigests from '../fixtures/released/variants-30.json';
import digests from '../fixtures/released/variants.json';
import { taskOf } from '../practice/sample';

/** All that a variant's number decides. */
function contentOf(name) {
  const { setup, destinations, work, route, step, trips, depot, repairs, solutions } = taskOf(
    decodeTaskId(name),
  );
  return { setup, destinations, work, route, step, trips, depot, repairs, solutions };
}

const PINNED = [
  ...Object.entries(digests).map(([sort, digest]) => [200, sort, digest]),
  // These take ten times as long to draw.
  ...Object.entries(slowDigests).map(([sort, digest]) => [30, sort, digest]),
];

test.each(PINNED.filter(([, sort]) => isWide || sort.endsWith('-8')))(
  'variants 1–%i of %s are as released',
  (count, sort, digest) => {
    const variants = Array.from({ length: count }, (_, at) => contentOf(`${sort}-${at + 1}`));
    expect(createHash('sha256').update(JSON.stringify(variants)).digest('hex')).toBe(digest);
  },
);
