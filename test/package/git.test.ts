import { pathToFileURL } from 'node:url';
import { testInstalled } from './installed';

// npm clones the last commit, and builds it with `prepare`.
testInstalled(() => `git+${pathToFileURL(process.cwd())}`);
