import {
  Document,
  Footer,
  ImageRun,
  Packer,
  PageNumber,
  Paragraph,
  Tab,
  Table,
  TableCell,
  TableRow,
  TextRun,
  type IParagraphOptions,
  type IRunOptions,
  type IStylesOptions,
} from 'docx';
import type { Rich } from '../../text/rich';
import type { Block, Cell, FigureBlock, TableBlock, TextBlock } from '../report/Report';

// Lengths are in twentieths of a point, and font sizes in halves.
const A4 = { width: 11906, height: 16838 };
const MARGIN = { top: 1134, bottom: 1134, left: 1418, right: 851 };
const TEXT_WIDTH = A4.width - MARGIN.left - MARGIN.right;
const INDENT = 709;
const LINE = { style: 'single', size: 4, color: '000000' } as const;
const GRID = { top: LINE, bottom: LINE, left: LINE, right: LINE };

const FONT = { font: 'Times New Roman', size: 28, color: '000000' };
const BOLD = { ...FONT, bold: true };
const STYLES: IStylesOptions = {
  default: {
    document: { run: { ...FONT, language: { value: 'uk-UA' } } },
    title: { run: BOLD, paragraph: { alignment: 'center', spacing: { after: 240 } } },
    heading1: {
      run: BOLD,
      paragraph: { alignment: 'center', keepNext: true, spacing: { before: 320, after: 120 } },
    },
    heading2: { run: BOLD, paragraph: { keepNext: true, spacing: { before: 280, after: 60 } } },
  },
  paragraphStyles: [
    {
      id: 'Body',
      name: 'Абзац',
      paragraph: {
        alignment: 'both',
        indent: { firstLine: INDENT },
        spacing: { before: 120, line: 276, lineRule: 'auto' },
      },
    },
    { id: 'Working', name: 'Обчислення', paragraph: { spacing: { after: 40 } } },
    { id: 'Note', name: 'Примітка', run: { size: 22 }, paragraph: { alignment: 'center' } },
    { id: 'Cell', name: 'Клітинка', run: { size: 24 } },
  ],
};
const LOOKS: Record<TextBlock['kind'], IParagraphOptions> = {
  title: { heading: 'Title' },
  heading: { heading: 'Heading1' },
  step: { heading: 'Heading2' },
  paragraph: { style: 'Body' },
  working: { style: 'Working', keepNext: true },
  note: { style: 'Note' },
  blank: {
    spacing: { before: 120 },
    tabStops: [{ type: 'right', position: TEXT_WIDTH, leader: 'underscore' }],
  },
};

function runsOf(text: Rich, look: IRunOptions = {}): TextRun[] {
  return text.flatMap((part) => {
    if (typeof part === 'string') {
      return part
        .split('\n')
        .map((text, at) => new TextRun({ ...look, text, break: Number(at > 0) }));
    }
    if ('strong' in part) return [new TextRun({ text: part.strong, bold: true })];
    return [
      // A word joiner keeps a prime on its letter's line.
      new TextRun({ ...look, text: [...part.letter].join('\u2060'), italics: true }),
      new TextRun({
        ...look,
        text: part.index ?? '',
        italics: /^[a-z]$/.test(part.index ?? ''),
        subScript: true,
      }),
    ];
  });
}

function textOf({ kind, text }: TextBlock): Paragraph {
  const line = kind === 'blank' ? [new TextRun({ children: [': ', new Tab()] })] : [];
  return new Paragraph({ ...LOOKS[kind], children: [...runsOf(text), ...line] });
}

function tableOf(table: TableBlock): (Paragraph | Table)[] {
  const { caption, head, rows, widths, wordy = [], whole } = table;
  const columnWidths = widths.map((share) => Math.floor((share * TEXT_WIDTH) / 100));
  const rowOf = (cells: readonly Cell[], at: number): TableRow => {
    const isHead = at === 0;
    // Word has no way to keep a table whole but to tie each row to the next.
    const keepNext = isHead || (whole && at < rows.length);
    const children = cells.map(({ text, changed }, column) => {
      const alignment = isHead || !wordy.includes(column) ? 'center' : undefined;
      const runs = runsOf(text, { bold: isHead || changed });
      return new TableCell({
        borders: GRID,
        shading: changed ? { type: 'clear', fill: 'D9D9D9' } : undefined,
        children: [new Paragraph({ style: 'Cell', keepNext, alignment, children: runs })],
      });
    });
    return new TableRow({ children, cantSplit: true, tableHeader: isHead || undefined });
  };
  return [
    new Paragraph({ text: caption, keepNext: true, spacing: { before: 160, after: 80 } }),
    new Table({
      layout: 'fixed',
      margins: { left: 70, right: 70 },
      columnWidths,
      width: { size: columnWidths.reduce((sum, width) => sum + width), type: 'dxa' },
      rows: [head.map((text) => ({ text })), ...rows].map(rowOf),
    }),
  ];
}

function figureOf({ caption, picture }: FigureBlock, data: ArrayBuffer): Paragraph[] {
  const image = new ImageRun({
    type: 'png',
    data,
    transformation: { width: picture.width, height: picture.height },
    altText: { name: caption, description: caption },
  });
  return [
    new Paragraph({
      children: [image],
      alignment: 'center',
      keepNext: true,
      spacing: { before: 200 },
    }),
    new Paragraph({ text: caption, alignment: 'center', spacing: { before: 80 } }),
  ];
}

/** `pngs` holds each figure's picture at its block's position: only a page can draw them. */
export function toDocx(
  blocks: readonly Block[],
  pngs: readonly (ArrayBuffer | null)[],
): Promise<Blob> {
  const children = blocks.flatMap((block, at) => {
    if (block.kind === 'table') return tableOf(block);
    return block.kind === 'figure'
      ? figureOf(block, pngs[at] ?? new ArrayBuffer(0))
      : textOf(block);
  });
  const number = new Paragraph({
    style: 'Note',
    children: [new TextRun({ children: [PageNumber.CURRENT] })],
  });
  return Packer.toBlob(
    new Document({
      title: 'Звіт',
      creator: 'Радіальні маршрути',
      styles: STYLES,
      sections: [
        {
          properties: { page: { size: A4, margin: MARGIN } },
          footers: { default: new Footer({ children: [number] }) },
          children,
        },
      ],
    }),
  );
}
