import { max, sum } from 'd3';
import type { Rich } from '../../text/rich';
import type { Picture } from '../write/svg';

/** What a page holds of a table's text. */
const PAGE = { lines: 44, letters: 84 };

export interface Cell {
  readonly text: Rich;
  /** The step changed it. */
  readonly changed?: boolean;
}

export interface TableBlock {
  readonly kind: 'table';
  readonly caption: string;
  readonly head: readonly Rich[];
  readonly rows: readonly (readonly Cell[])[];
  /** Of each column, in per cent of the page's text. */
  readonly widths: readonly number[];
  /** Columns of sentences or routes, which are not centred. */
  readonly wordy?: readonly number[];
  /** It fits one page. A longer table runs on, with its head repeated. */
  readonly whole: boolean;
}

export interface FigureBlock {
  readonly kind: 'figure';
  readonly caption: string;
  readonly picture: Picture;
}

export interface TextBlock {
  /** A `blank` is a label with a line to write on; `working` is a line of sums; a `note` is small. */
  readonly kind: 'title' | 'heading' | 'step' | 'paragraph' | 'working' | 'blank' | 'note';
  readonly text: Rich;
}

export type Block = TextBlock | FigureBlock | TableBlock;

/** What a report says, in order. The Word file and the printed page only lay it out. */
export class Report {
  readonly blocks: Block[] = [];

  /** The number that the next table or figure will get. */
  next(kind: 'table' | 'figure'): number {
    return this.blocks.filter((block) => block.kind === kind).length + 1;
  }

  add(kind: TextBlock['kind'], text: Rich | string): void {
    if (text.length > 0) this.blocks.push({ kind, text: typeof text === 'string' ? [text] : text });
  }

  /** The widths may be in any proportion: the table takes the page's width. */
  addTable(title: string, table: Omit<TableBlock, 'kind' | 'caption' | 'whole'>): void {
    const widths = table.widths.map((width) => (100 * width) / sum(table.widths));
    const lines = sum(table.rows, (cells) =>
      max(cells, ({ text }, at) => linesIn(text, widths[at])),
    );
    this.blocks.push({
      ...table,
      widths,
      kind: 'table',
      whole: lines <= PAGE.lines,
      caption: `Таблиця ${this.next('table')} – ${title}`,
    });
  }

  addFigure(title: string, picture: Picture): void {
    this.blocks.push({
      kind: 'figure',
      picture,
      caption: `Рисунок ${this.next('figure')} – ${title}`,
    });
    if (picture.thinned) {
      this.add('note', 'Частина підписів не вмістилася на рисунку; усі значення є в таблицях.');
    }
  }
}

function linesIn(text: Rich, width: number): number {
  const letters = sum(
    text,
    (part) => (typeof part === 'string' ? part : Object.values(part).join('')).length,
  );
  return Math.max(1, Math.ceil(letters / ((width / 100) * PAGE.letters)));
}

export function cellsOf(...texts: readonly string[]): Cell[] {
  return texts.map((text) => ({ text: [text] }));
}

export function headOf(...texts: readonly string[]): Rich[] {
  return texts.map((text) => [text]);
}
