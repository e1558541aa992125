// Every piece of the input is used, known to be harmless, or reported. This is where it is reported.
import { quote, ReadError, type ReadCause } from './ReadError';
import type { Remarks } from './Remarks';

const LIST_INSTEAD =
  'Програму тут не виконують: надрукуйте нею список ребер («1 2 4» у кожному рядку) і вставте його.';

/** What cannot change a length or a direction gets a note. */
const NOTED = {
  comment: (text) => `пропущено як коментар: ${text}.`,
  title: (text) => `пропущено як заголовок: ${text}.`,
  footer: (text) => `пропущено як примітку: ${text}.`,
  'text after weight': (text) => `містить після ваги текст ${text}; його пропущено.`,
  'no road': (text) => `містить запис без ваги ${text}; вважаємо, що ребра немає.`,
  argument: (text) => `містить аргумент ${text}; його пропущено.`,
  column: (text) => `містить стовпці, яких не використано: ${text}.`,
  unused: (text) => `містить дані, яких не використано: ${text}.`,
  table: (text) => `належить до іншої таблиці, ${text}; її не прочитано.`,
} satisfies Record<string, (text: string) => string>;

/** What could change either is refused. */
const REFUSED = {
  'number after weight': [
    'syntax',
    (text) =>
      `після ваги стоїть зайве число ${text}. Якщо це дріб, а клітинки розділено комами, візьміть його в лапки або напишіть із крапкою.`,
  ],
  'computed weight': ['bad-weight', (text) => `вага ${text} — не число. ${LIST_INSTEAD}`],
  'unweighted call': ['missing-weight', (text) => `у виклику ${text} немає ваги ребра.`],
  call: [
    'syntax',
    (text) =>
      `у виклику ${text} є щось, крім двох вершин і ваги, що може змінити ребро. ${LIST_INSTEAD}`,
  ],
  change: ['syntax', (text) => `запис ${text} змінює мережу. ${LIST_INSTEAD}`],
} satisfies Record<string, readonly [ReadCause, (text: string) => string]>;

/** A piece of the input that a reading did not use. */
export interface Leftover {
  readonly kind: keyof typeof NOTED | keyof typeof REFUSED;
  readonly line: number;
  readonly text: string;
}

const isNoted = (kind: Leftover['kind']): kind is keyof typeof NOTED => kind in NOTED;

/** Notes it, or throws the refusal. */
export function leave({ kind, line, text }: Leftover, remarks: Remarks): void {
  if (isNoted(kind)) return remarks.note(kind, `Рядок ${line} ${NOTED[kind](quote(text))}`, line);
  const [cause, reasonFor] = REFUSED[kind];
  throw new ReadError(cause, line, reasonFor(quote(text)));
}
