// A table as the reader has marked it. Nothing here is a guess between layouts.
import type { SheetReading } from '../layouts/layout';
import { leave } from '../leftovers';
import { ReadError, UnfinishedMarks } from '../ReadError';
import type { Choices, Remarks } from '../Remarks';
import { EDGE_PARTS, MARKS, type Role } from '../roles';
import { lengthOf, shownCells, type TableRow } from '../rows/TableRow';
import { range, sampleOf } from '../sample';
import { markedList } from './list';
import { markedMatrix } from './matrix';

/** Null if the reader has marked neither a matrix nor a column's role. */
export function markedReading(
  rows: readonly TableRow[],
  sheet: readonly TableRow[],
  remarks: Remarks,
): SheetReading | null {
  const { choices } = remarks;
  const marks = range(lengthOf(sheet)).map((at) => choices[MARKS.column(at)] ?? 'use');
  const isMatrix = choices[MARKS.matrix] !== undefined;
  if (!isMatrix && !EDGE_PARTS.some((part) => marks.includes(part))) return null;
  const reading = isMatrix
    ? markedMatrix(rows, sheet, marks, choices)
    : markedList(rows, marks, remarks);
  for (const each of rows.filter((own) => !reading.skipped?.has(own))) {
    const roles = reading.rolesOf(each);
    const text = shownCells(each)
      .filter((cell, at) => cell && !roles[at] && marks[at] !== 'skip')
      .join(' ');
    if (/[\p{L}\d<>→←]/u.test(text)) leave({ kind: 'unused', line: each.line, text }, remarks);
  }
  return reading;
}

/** Refuses a reading that has no use for a row or a column which the reader calls data. */
export function checkObeyed(
  rows: readonly TableRow[],
  { rolesOf }: SheetReading,
  choices: Choices,
): void {
  const isData = (role?: Role): boolean => role === 'vertex' || role === 'weight';
  for (const row of rows.filter(({ line }) => choices[MARKS.line(line)] === 'use')) {
    if (rolesOf(row).some(isData)) continue;
    const reason = 'його позначено як дані, але ні ребра, ні ваг у ньому не видно.';
    throw new ReadError('syntax', row.line, reason);
  }
  for (const column of range(lengthOf(rows))) {
    if (choices[MARKS.column(column)] !== 'use') continue;
    if (sampleOf(rows).some((row) => isData(rolesOf(row)[column]))) continue;
    throw new UnfinishedMarks('syntax', null, `укажіть, що саме містить стовпець ${column + 1}.`);
  }
}
