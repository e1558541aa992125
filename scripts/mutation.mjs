// `npm run test:mutation -- <folder of src/>`, or `marks`. It goes on from its last run in .stryker/.
import { Stryker } from '@stryker-mutator/core';
import { existsSync } from 'node:fs';

const part = process.argv[2]?.replace(/^src\/|\/$/g, '');
if (!part || (part !== 'marks' && !existsSync(`src/${part}`))) {
  console.error('Name a folder of src/, or "marks": npm run test:mutation -- algorithm');
  process.exit(2);
}

/** The code that decides a student's mark. */
const MARKS = {
  mutate: [
    'src/practice/questions/{choose,table,paper,paperMistakes,route,shortest,final,depots,change,boundary}.ts',
    'src/practice/asking/{typed,claims}.ts',
    'src/practice/solving/*.ts',
    'src/practice/{attempts/score,attempts/method,progress/record,progress/skills}.ts',
    'src/classroom/{handIn,grade,roster,classTable}.ts',
  ],
  // The quick tests, so that a surviving mutant costs seconds.
  tests: [
    'test/practice/questions/*.test.ts',
    'test/practice/{attempt,insight,marks,nudges,paper,progress,rehearsal,retry,rules,wording}.test.ts',
    'test/classroom/{handIn,roster}.test.ts',
  ],
  // A question's sentences stand beside its judge, and no mark depends on them.
  options: { ignoreStatic: true, mutator: { excludedMutations: ['StringLiteral'] } },
};
const { mutate, tests, options } =
  part === 'marks'
    ? MARKS
    : { mutate: [`src/${part}/**/*.ts`], tests: [`test/${part.split('/')[0]}/**/*.test.ts`] };
// vitest's config picks these tests, and they take fewer seeded cases.
process.env.MUTATION_TESTS = JSON.stringify(tests);

const name = part.replaceAll('/', '-');
await new Stryker({
  testRunner: 'vitest',
  mutate,
  incremental: true,
  incrementalFile: `.stryker/${name}.json`,
  tempDirName: '.stryker/sandbox',
  ignorePatterns: ['build', 'dist', '.docusaurus', '.stryker', 'test-results'],
  reporters: ['clear-text', 'progress-append-only'],
  clearTextReporter: { reportTests: false, logTests: false },
  disableTypeChecks: false,
  tsconfigFile: 'none',
  concurrency: 2,
  timeoutMS: 5000,
  ...options,
}).runMutationTest();
