// `npm test` tries a fifth of the seeded cases, and `npm run test:wide` all of them. A mutation run
// repeats each test hundreds of times, and tries a tenth.
export const isWide = process.env.MODE === 'wide';
const share = process.env.MUTATION_TESTS ? 10 : 5;

/** How many seeded cases to try. */
export const cases = (count) => (isWide ? count : Math.ceil(count / share));

/** How often the cases must meet what a test is about. A share of them need meet it only once. */
export const often = (count) => (isWide ? count : 0);
