/** How many seeded cases to try. A mutation run repeats each test hundreds of times, and takes a tenth. */
export const cases = (count) => (process.env.MUTATION_TESTS ? Math.ceil(count / 10) : count);
