import { formatCount } from '../text/numbers';

/** The picture, the player and the report serve networks up to this size. */
export const MOST_DRAWN_VERTICES = 100;
export const MOST_VERTICES = 50_000;
export const MOST_ROADS = 200_000;
/** For a file, and for what a link or a workbook unpacks to. */
export const MOST_BYTES = 10 * 1024 * 1024;
/** A few bytes can declare a huge matrix or a sea of empty lines, so these have limits of their own. */
export const LARGEST_MATRIX = 3000;
export const MOST_LINES = 1_000_000;
/** Room for every road in both directions, a list of the vertices, and a heading. */
export const MOST_FILLED_LINES = 460_000;
/** In characters. It holds the names of the largest matrix. */
export const LONGEST_LINE = 400_000;
/** In cells, as in Excel. */
export const WIDEST_ROW = 16_384;
/** Pairs of brackets in JSON or program text, and words in DOT: each takes memory in a tree. */
export const MOST_BRACKETS = 700_000;
export const MOST_DOT_WORDS = 1_000_000;
/** In a workbook's sheets, with the empty cells among the filled ones. */
export const MOST_CELLS = 5_000_000;
/** Found in one text or workbook. */
export const MOST_TABLES = 100;
/** Of a link to the lab, after its `#`. */
export const LONGEST_LINK = 8000;
/** What fits one message in Telegram. Anything longer goes better as a file. */
export const LONGEST_MESSAGE = 4096;

const AS_A_LIST = 'Більшу мережу подайте списком ребер.';
/** What the reader is told at each limit. */
export const TOO_LARGE = {
  bytes: `даних забагато: межа — ${MOST_BYTES / 2 ** 20} МБ.`,
  unpacked: `після розпакування даних забагато: межа — ${MOST_BYTES / 2 ** 20} МБ.`,
  vertices: `вершин забагато: межа — ${formatCount(MOST_VERTICES)}.`,
  lines: `рядків забагато: межа — ${formatCount(MOST_LINES)}.`,
  matrix: `матриця завелика: межа — ${LARGEST_MATRIX} вершин. ${AS_A_LIST}`,
  filledLines: `рядків із даними забагато: межа — ${formatCount(MOST_FILLED_LINES)}, а ребер у мережі може бути до ${formatCount(MOST_ROADS)}.`,
  line: `він задовгий: межа — ${formatCount(LONGEST_LINE)} символів. Кожне ребро чи рядок матриці пишіть з нового рядка.`,
  row: `у ньому забагато клітинок: межа — ${formatCount(WIDEST_ROW)}, а для матриці межа — ${LARGEST_MATRIX} вершин.`,
  brackets: `дужок забагато: межа — ${formatCount(MOST_BRACKETS)} пар. ${AS_A_LIST}`,
  dot: `запис DOT завеликий або має надто глибоко вкладені підграфи: межа — ${formatCount(MOST_DOT_WORDS)} слів. ${AS_A_LIST}`,
  cells: `аркуші книги завеликі: межа — ${formatCount(MOST_CELLS)} клітинок разом із порожніми. Видаліть зайві рядки й стовпці поза таблицею.`,
  turned: 'таблиця завелика, щоб поміняти місцями її рядки й стовпці.',
  roads: `ребер забагато: межа — ${formatCount(MOST_ROADS)}.`,
};
