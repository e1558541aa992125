import {
  AlignmentType,
  BorderStyle,
  Document,
  HeadingLevel,
  ImageRun,
  Packer,
  Paragraph,
  Table,
  TableBorders,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  WidthType,
  type IParagraphOptions,
} from 'docx';
import { formatWeight } from '../../text/notation';
import { B, P, type Rich } from '../../text/rich';
import type { Report, ReportStep } from '../report';

export interface Bitmap {
  readonly png: Uint8Array;
  readonly width: number;
  readonly height: number;
}

// Lengths are in twentieths of a point: A4 with margins of 2 cm.
const MARGIN = 1134;
const TEXT_WIDTH = 11906 - 2 * MARGIN;
const GUTTER = 240;
/** The picture's room, in pixels. */
const PICTURE = { width: 640, height: 400 };
/** A step's table is kept whole if a page can hold it; other tables only if they are short. */
const MOST_ROWS_ON_A_PAGE = 45;
const SHORT_TABLE = 16;

const LINE = { style: BorderStyle.SINGLE, size: 4, color: '000000' };
const GRID = { top: LINE, bottom: LINE, left: LINE, right: LINE };

function runsOf(text: Rich): TextRun[] {
  return text.flatMap((part) => {
    if (typeof part === 'string') return [new TextRun(part)];
    if ('strong' in part) return [new TextRun({ text: part.strong, bold: true })];
    return [
      new TextRun({ text: part.letter, italics: true }),
      new TextRun({ text: part.index ?? '', italics: true, subScript: true }),
    ];
  });
}

function paragraph(text: Rich, options: IParagraphOptions = {}): Paragraph {
  return new Paragraph({ children: runsOf(text), ...options });
}

const caption = (text: string): Paragraph =>
  paragraph([text], { keepNext: true, spacing: { before: 240, after: 80 } });

function cell(text: Rich, keepNext: boolean, style = 'Cell'): TableCell {
  return new TableCell({ borders: GRID, children: [paragraph(text, { style, keepNext })] });
}

/** The first `headRows` rows repeat on every page that the table runs onto. */
function table(widths: number[], rows: TableCell[][], headRows: number): Table {
  return new Table({
    layout: TableLayoutType.FIXED,
    borders: TableBorders.NONE,
    margins: { left: 60, right: 60 },
    columnWidths: widths.map(Math.floor),
    width: { size: Math.floor(widths.reduce((sum, width) => sum + width)), type: WidthType.DXA },
    rows: rows.map(
      (children, at) =>
        new TableRow({ children, cantSplit: true, tableHeader: at < headRows || undefined }),
    ),
  });
}

function keepsWithNext(at: number, count: number, longestWhole: number): boolean {
  return count <= longestWhole && at < count - 1;
}

function matrixTable(rows: readonly (readonly string[])[]): Table {
  const wanted = rows[0].map(
    (_, column) => 300 + 130 * Math.max(2, ...rows.map((row) => row[column].length)),
  );
  const squeeze = Math.min(1, TEXT_WIDTH / wanted.reduce((sum, width) => sum + width));
  const cells = rows.map((row, i) =>
    row.map((text, j) =>
      cell(
        [i === 0 || j === 0 ? { strong: text } : text],
        keepsWithNext(i, rows.length, SHORT_TABLE),
      ),
    ),
  );
  return table(
    wanted.map((width) => width * squeeze),
    cells,
    1,
  );
}

/** Several steps side by side, as the book prints them: one table with empty gutters. */
function stepsTable(steps: readonly ReportStep[], { across, noWeight }: Report): Table {
  const width = (TEXT_WIDTH - GUTTER * (across - 1)) / across;
  const shares = across === 2 ? [0.39, 0.06, 0.16, 0.39] : [0.22, 0.14, 0.38, 0.26];
  const gutter = (): TableCell => new TableCell({ children: [paragraph([], { style: 'Cell' })] });
  const row = (cellsOf: (step: ReportStep) => TableCell[]): TableCell[] =>
    steps.flatMap((step, at) => [...(at > 0 ? [gutter()] : []), ...cellsOf(step)]);
  const heading = (text: Rich): TableCell[] => [
    new TableCell({
      columnSpan: 4,
      children: [paragraph(text, { style: 'Line', keepNext: true })],
    }),
  ];
  const { length } = steps[0].table;

  const body = steps[0].table.map((_, at) =>
    row((step) => {
      const { vertex, checked, weight, predecessor } = step.table[at];
      return [vertex, checked ? '*' : '', formatWeight(weight, noWeight), predecessor ?? ''].map(
        (text) => cell([text], keepsWithNext(at, length, MOST_ROWS_ON_A_PAGE)),
      );
    }),
  );
  const head = [
    row((step) => heading([step.caption])),
    row((step) => heading(step.heading)),
    row(() => [B('i'), '*', P('i'), B('k')].map((part) => cell([part], true))),
  ];
  return table(
    steps.flatMap((_, at) => [
      ...(at > 0 ? [GUTTER] : []),
      ...shares.map((share) => share * width),
    ]),
    [...head, ...body],
    head.length,
  );
}

export async function toDocx(report: Report, { png, width, height }: Bitmap): Promise<Blob> {
  const { steps, across, routes } = report;
  const scale = Math.min(PICTURE.width / width, PICTURE.height / height, 1.2);
  const picture = new ImageRun({
    type: 'png',
    data: png,
    transformation: { width: width * scale, height: height * scale },
    altText: { name: 'Граф', description: report.figureCaption },
  });
  const bands = Array.from({ length: Math.ceil(steps.length / across) }, (_, band) =>
    steps.slice(band * across, (band + 1) * across),
  );
  const routeRows = routes.map((line, at) => [
    cell([line], keepsWithNext(at, routes.length, SHORT_TABLE), 'Line'),
  ]);

  const children = [
    paragraph([report.title], { heading: HeadingLevel.HEADING_1 }),
    paragraph([report.intro]),
    new Paragraph({
      children: [picture],
      alignment: AlignmentType.CENTER,
      keepNext: true,
      spacing: { before: 160 },
    }),
    paragraph([report.figureCaption], { alignment: AlignmentType.CENTER }),
    ...(report.credit ? [paragraph([report.credit], { style: 'Cell' })] : []),
    ...report.matrix.flatMap((strip) => [caption(strip.caption), matrixTable(strip.rows)]),
    paragraph(report.legend, { spacing: { before: 240, after: 160 } }),
    // Word joins tables that have no paragraph between them.
    ...bands.flatMap((band) => [stepsTable(band, report), paragraph([])]),
    ...(routes.length > 0
      ? [caption(report.routesCaption), table([TEXT_WIDTH], routeRows, 0)]
      : []),
    ...[report.equals, report.unreachable]
      .filter((note) => note !== '')
      .map((note) => paragraph([note], { spacing: { before: 160 } })),
  ];
  return Packer.toBlob(
    new Document({
      title: report.title,
      creator: 'Радіальні маршрути',
      styles: {
        default: {
          document: { run: { font: 'Times New Roman', size: 24, language: { value: 'uk-UA' } } },
          heading1: {
            run: { size: 30, bold: true, color: '000000' },
            paragraph: { alignment: AlignmentType.CENTER, spacing: { after: 200 } },
          },
        },
        paragraphStyles: [
          {
            id: 'Cell',
            name: 'Клітинка',
            run: { size: 20 },
            paragraph: { alignment: AlignmentType.CENTER },
          },
          { id: 'Line', name: 'Рядок', run: { size: 21 }, paragraph: { spacing: { after: 40 } } },
        ],
      },
      sections: [
        {
          properties: {
            page: { margin: { top: MARGIN, bottom: MARGIN, left: MARGIN, right: MARGIN } },
          },
          children,
        },
      ],
    }),
  );
}
