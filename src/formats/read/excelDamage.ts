import { quote, ReadError } from './ReadError';

/** Stands for a formula whose value the workbook does not hold. */
export const UNCOMPUTED = '#FORMULA!';

const ERROR = /^#(N\/A|Н\/Д|NAME\?|ИМЯ\?|[A-ZА-Я/\d]{3,10}!|#{2,})$/i;
const MONTH =
  '(січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\p{L}?\\.?';
const DATE = new RegExp(
  String.raw`^(\d\d?[./]\d\d?[./]\d{4}|\d{4}-\d\d-\d\d|\d\d?[-.]${MONTH}([-.]\d+)?|${MONTH}[-.]\d\d)$`,
  'iu',
);

export function refuseDamage(name: string, line: number): void {
  const damage = damageIn(name);
  if (damage) throw new ReadError('bad-name', line, damage);
}

/** What a spreadsheet did to the cell, and how to mend it; null if the cell is sound. */
export function damageIn(cell: string): string | null {
  if (cell === UNCOMPUTED) {
    return 'у клітинці формула без обчисленого значення. Відкрийте книгу в Excel і збережіть її знову.';
  }
  if (ERROR.test(cell)) {
    return `у клітинці помилка Excel ${quote(cell)}. Виправте формулу або впишіть значення.`;
  }
  if (!DATE.test(cell)) return null;
  return `у клітинці дата ${quote(cell)}. Схоже, Excel перетворив на неї запис на зразок «1-2» чи «2.5». Задайте клітинкам текстовий формат і наберіть їх знову.`;
}
