import { strToU8, zipSync } from 'fflate';

const cellOf = (value, address) => {
  if (value === '') return '';
  if (value.xml) return `<c r="${address}" ${value.xml}</c>`;
  if (typeof value === 'number') return `<c r="${address}"><v>${value}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
};

function sheetOf({ rows, merges = [] }) {
  const body = rows.map(
    (row, i) =>
      `<row r="${i + 1}">${row.map((value, j) => cellOf(value, `${String.fromCharCode(65 + j)}${i + 1}`)).join('')}</row>`,
  );
  const merged = merges.map((ref) => `<mergeCell ref="${ref}"/>`);
  return `<worksheet><sheetData>${body.join('')}</sheetData><mergeCells>${merged.join('')}</mergeCells></worksheet>`;
}

/** A small .xlsx file from `{ name: { rows, merges, state } }`. */
export function workbookOf(sheets, styles = '') {
  const all = Object.entries(sheets);
  const list = (write) => all.map(write).join('');
  const parts = {
    'xl/workbook.xml': `<workbook><sheets>${list(([name, { state = 'visible' }], at) => `<sheet name="${name}" state="${state}" r:id="r${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${list((_, at) => `<Relationship Id="r${at}" Type="/worksheet" Target="${at}.xml"/>`)}<Relationship Type="/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': styles,
    ...Object.fromEntries(all.map(([, sheet], at) => [`xl/${at}.xml`, sheetOf(sheet)])),
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
    { mtime: '2026-01-01' },
  );
}
