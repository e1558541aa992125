/** The picture, the player and the report serve networks up to this size. */
export const MOST_DRAWN_VERTICES = 100;
export const MOST_VERTICES = 50_000;
export const MOST_ROADS = 200_000;
/** For a file, and for what a link or a workbook unpacks to. */
export const MOST_BYTES = 10 * 1024 * 1024;
/** Messengers cut longer links. */
export const LONGEST_LINK = 8000;
