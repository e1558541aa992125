// Formats that are not read. Each is refused by its name, with what to do instead.
import { ReadError } from '../ReadError';

const SAVE_AS_GRAPHML = 'Збережіть граф у тій самій програмі як GraphML або CSV.';
const COPY_THE_TABLE = 'Скопіюйте саму таблицю і вставте її як текст.';
const SAVE_AS_XLSX = 'Збережіть книгу як .xlsx або скопіюйте саму таблицю.';
const TYPE_THE_EDGES = 'Наберіть ребра текстом або накресліть мережу в редакторі.';

type Known = readonly (readonly [sign: RegExp, name: string, advice: string])[];

/** By the first bytes, each taken for a character. */
const BINARY: Known = [
  [/^%PDF/, 'документ PDF', COPY_THE_TABLE],
  [/^\{\\rtf/, 'документ RTF', COPY_THE_TABLE],
  [
    /^\xd0\xcf.\xe0/s,
    'стара книга Excel (.xls), документ Word (.doc) або файл із паролем',
    COPY_THE_TABLE,
  ],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP)/s, 'зображення', TYPE_THE_EDGES],
];
const TEXT: Known = [
  [
    /^[ \t]*graph\s*\[\s*(node|directed|multigraph|id|label|name|comment|hierarchic)\s/im,
    'формат GML',
    SAVE_AS_GRAPHML,
  ],
  [/^[ \t]*\*vertices[ \t]+\d/im, 'формат Pajek', SAVE_AS_GRAPHML],
  [/^nodedef>/i, 'формат GDF', SAVE_AS_GRAPHML],
  [/^[ \t]*\{\\rtf/, 'документ RTF', COPY_THE_TABLE],
];
/** By the root element. */
const XML: Known = [
  [/^gexf$/, 'формат GEXF', SAVE_AS_GRAPHML],
  [/^(mxfile|mxGraphModel)$/, 'рисунок draw.io', TYPE_THE_EDGES],
  [/^svg$/, 'зображення SVG', TYPE_THE_EDGES],
  [/^html$/i, 'вебсторінка', COPY_THE_TABLE],
  [/^Workbook$/, 'книга Excel у форматі XML', SAVE_AS_XLSX],
];
/** By the names of the files inside. */
const ARCHIVES: Known = [
  [/^word\//m, 'документ Word', COPY_THE_TABLE],
  [/^content\.xml$/m, 'документ OpenDocument', SAVE_AS_XLSX],
  [/^xl\/workbook\.bin/m, 'двійкова книга Excel (.xlsb)', SAVE_AS_XLSX],
];
const HEAD = 4000;

function refuseAny(known: Known, text: string): void {
  const [, name, advice] = known.find(([sign]) => sign.test(text)) ?? [];
  if (name) {
    const reason = `це ${name}; такого лабораторія не читає. ${advice}`;
    throw new ReadError('unknown-format', null, reason);
  }
}

export function refuseForeignBytes(bytes: Uint8Array): void {
  refuseAny(BINARY, String.fromCharCode(...bytes.subarray(0, 16)));
}

export function refuseForeignText(text: string): void {
  refuseAny(TEXT, text.slice(0, HEAD));
}

export function refuseForeignXml(root: string): never {
  refuseAny(XML, root);
  throw new ReadError('unknown-format', null, `це XML, але не GraphML. ${SAVE_AS_GRAPHML}`);
}

export function refuseForeignArchive(files: readonly string[]): never {
  refuseAny(ARCHIVES, files.join('\n'));
  const reason = `це архів, а не книга Excel (.xlsx), або книгу пошкоджено. ${COPY_THE_TABLE}`;
  throw new ReadError('unknown-format', null, reason);
}
