import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const GRADING = ['algorithm', 'text', 'networks', 'practice', 'classroom'];

/** Changes with any code that a mark depends on, so that a teacher's kept marks never outlive a rule. */
export function graderDigest(): string {
  const hash = createHash('sha256');
  for (const folder of GRADING.map((name) => join(__dirname, '..', name))) {
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    for (const file of files.filter((name) => name.endsWith('.ts')).sort()) {
      hash.update(readFileSync(join(folder, file)));
    }
  }
  return hash.digest('hex').slice(0, 12);
}
