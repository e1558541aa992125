import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { shortHash } from './shortHash';

const GRADING = ['algorithm', 'text', 'networks', 'practice', 'classroom'];

/** Changes with any code that a grade depends on, so that a teacher's cached grades are then redone. */
export function graderDigest(): string {
  const files = GRADING.map((name) => join(__dirname, '..', name)).flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
  );
  const sources = files.filter((file) => file.endsWith('.ts')).sort();
  return shortHash(Buffer.concat(sources.map((file) => readFileSync(file))));
}
