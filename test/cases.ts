const mutating = process.env.MUTATION_TESTS !== undefined;

/** How many seeded cases to try. A mutation run repeats each test hundreds of times, and takes a tenth. */
export const cases = (count) => (mutating ? Math.ceil(count / 10) : count);

/** How often the cases must meet what a test is about. A tenth of them need meet it only once. */
export const often = (count) => (mutating ? 0 : count);
