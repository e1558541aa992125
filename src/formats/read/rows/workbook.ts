// An .xlsx file: a zip of XML parts. It is read as a stream, with what a table of values would
// lose: hidden sheets, merged cells, errors and formulas with no value.
import { strFromU8, Unzip, UnzipInflate } from 'fflate';
import { MOST_BYTES, MOST_CELLS } from '../../limits';
import { Unpacking } from '../../unpack';
import { refuseForeignArchive } from '../grammars/foreign';
import { walkXml } from '../grammars/xml';
import { ReadError, tooLarge } from '../ReadError';
import { isText, rowsOfSheet, type Book, type Shown } from './sheet';
import type { Table } from './Table';

const MOST_SHEETS = 100;
const BUILT_IN_DATES = /^(1[4-7]|22)$/;
const BUILT_IN_TIMES = /^(1[89]|2[01]|4[5-7])$/;

/** The sheets that hold any cells. */
export function tablesInWorkbook(bytes: Uint8Array): Table[] {
  if (bytes.length > MOST_BYTES) throw tooLarge('bytes');
  const parts = new Map<string, () => Uint8Array>();
  try {
    unpack(bytes, parts);
    return tablesOf((name) => strFromU8(parts.get(name)?.() ?? new Uint8Array()));
  } catch (error) {
    if (error instanceof ReadError && error.cause === 'too-large') throw error;
    return refuseForeignArchive([...parts.keys()]);
  }
}

function unpack(bytes: Uint8Array, parts: Map<string, () => Uint8Array>): void {
  const unpacking = new Unpacking();
  const unzip = new Unzip((file) => {
    const { receive, bytes: whole } = unpacking.collect();
    parts.set(file.name, whole);
    if (!/^xl\/.*\.(xml|rels)$/.test(file.name)) return;
    file.ondata = (error, chunk) => {
      if (error) throw error;
      receive(chunk);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  unpacking.feed(bytes, unzip);
}

function tablesOf(partOf: (name: string) => string): Table[] {
  const links = new Map<string | undefined, { kind: string; path: string }>();
  walkXml(partOf('xl/_rels/workbook.xml.rels'), {
    open({ attributes: { Id, Type = '', Target = '' } }) {
      const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
      links.set(Id, { kind: Type.slice(Type.lastIndexOf('/') + 1), path });
    },
  });
  const linked = (wanted: string): string =>
    partOf([...links.values()].find(({ kind }) => kind === wanted)?.path ?? '');
  let cells = 0;
  const book: Book = {
    strings: stringsOf(linked('sharedStrings')),
    styles: stylesOf(linked('styles')),
    spend(count) {
      if ((cells += count) > MOST_CELLS) throw tooLarge('cells');
    },
  };

  const tables: Table[] = [];
  const seen = new Set<string>();
  walkXml(partOf('xl/workbook.xml'), {
    open({ name, attributes }) {
      const [, id] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? [];
      const link = links.get(id);
      if (name !== 'sheet' || link?.kind !== 'worksheet') return;
      if (seen.has(link.path) || seen.size === MOST_SHEETS) return;
      seen.add(link.path);
      const rows = rowsOfSheet(partOf(link.path), book);
      const hidden = /hidden/i.test(attributes.state ?? '');
      if (rows.length > 0) tables.push({ name: attributes.name ?? '', rows, hidden });
    },
  });
  return tables;
}

function stringsOf(xml: string): string[] {
  const strings: string[] = [];
  let pieces = '';
  if (xml === '') return strings;
  walkXml(xml, {
    close(tag) {
      if (isText(tag)) pieces += tag.text;
      if (tag.name !== 'si') return;
      strings.push(pieces);
      pieces = '';
    },
  });
  return strings;
}

function stylesOf(xml: string): Shown[] {
  const codes = new Map<string, string>();
  const styles: Shown[] = [];
  if (xml === '') return styles;
  walkXml(xml, {
    open({ name, parent, attributes: { numFmtId = '', formatCode = '' } }) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode.slice(0, 255));
      if (parent?.name === 'cellXfs') styles.push(shownBy(numFmtId, codes.get(numFmtId)));
    },
  });
  return styles;
}

function shownBy(id: string, format = ''): Shown {
  // Brackets hold a colour or a language, but `[h]` counts hours past a day.
  const code = format.replace(/"[^"]*"|\[(?![hms]+\])[^\]]*\]|\\./gi, '');
  if (BUILT_IN_DATES.test(id) || /[dy]|mmm/i.test(code)) return 'date';
  return BUILT_IN_TIMES.test(id) || /[hs]|\[m/i.test(code) ? 'time' : 'number';
}
