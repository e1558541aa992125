/** The picture, the player and the report serve networks up to this size. */
export const MOST_DRAWN_VERTICES = 100;
export const MOST_VERTICES = 50_000;
export const MOST_ROADS = 200_000;
/** For a file, and for what a link or a workbook unpacks to. */
export const MOST_BYTES = 10 * 1024 * 1024;
/** A few bytes can declare a huge matrix or a sea of empty lines, so these have limits of their own. */
export const LARGEST_MATRIX = 3000;
export const MOST_LINES = 1_000_000;
/** Messengers cut longer links. */
export const LONGEST_LINK = 8000;
