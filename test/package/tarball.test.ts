import { execSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { testInstalled } from './installed';

// Needs `npm run build` first.
testInstalled((scratch) => {
  execSync(`npm pack --ignore-scripts --pack-destination "${scratch}"`, { stdio: 'pipe' });
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  );
});
