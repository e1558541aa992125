import { Draft } from '../Draft';
import { LEVELS } from '../evidence';
import type { HeaderChoice, LayoutChoice } from '../options';
import { orFault, ReadError } from '../ReadError';
import { Remarks } from '../Remarks';
import type { Reading } from './readings';

const LAYOUTS: Record<LayoutChoice, string> = {
  edges: 'Список ребер',
  matrix: 'Матриця ваг',
  adjacency: 'Список суміжності',
};
const HEADERS: Record<HeaderChoice, string> = {
  none: 'Уже самі дані',
  names: 'Назви стовпців',
  counts: 'Кількість вершин чи ребер',
  title: 'Заголовок',
};
const MOST_RIVALS = 4;

/**
 * The best of the readings that the reader's choices leave, even if it ends in a fault.
 * `small`: it costs little to read the table in several ways and compare the networks.
 */
export function chooseReading(
  readings: readonly Reading[],
  small: boolean,
  remarks: Remarks,
): Reading {
  const networkOf = (reading: Reading): string | null => {
    const draft = new Draft(new Remarks());
    const content = orFault(() => (reading.read(draft), draft.finish()));
    return content instanceof ReadError ? null : JSON.stringify(content.edges);
  };

  function choose<Key extends 'layout' | 'header'>(
    id: Key,
    label: string,
    among: readonly Reading[],
    texts: Record<Reading[Key], string>,
    doubtOf: (best: string, rival: string) => string,
  ): Reading[] {
    const [best] = among;
    const rival = among
      .filter((other) => other[id] !== best[id] && other.evidence >= best.evidence - LEVELS.near)
      .slice(0, MOST_RIVALS)
      .find((other) => !small || ![null, networkOf(best)].includes(networkOf(other)));
    const ids = [...new Set(among.map((reading) => reading[id]))];
    const chosen = remarks.choose({
      id,
      label,
      options: ids.map((option) => [option, texts[option]]),
      doubt: rival && doubtOf(texts[best[id]].toLowerCase(), texts[rival[id]].toLowerCase()),
    });
    return among.filter((reading) => reading[id] === chosen);
  }

  // A header that the reader names may well decide the layout.
  const asked = readings.filter(({ header }) => header === remarks.choices.header);
  const order = new Set([...asked, ...readings]);
  const layouts = choose(
    'layout',
    'Будова таблиці',
    [...order],
    LAYOUTS,
    (best, rival) => `Це може бути і ${best}, і ${rival}.`,
  );
  layouts.sort((a, b) => b.evidence - a.evidence);
  return choose(
    'header',
    'Що в першому рядку',
    layouts,
    HEADERS,
    (best, rival) => `У першому рядку таблиці може бути одне з двох: ${best} або ${rival}.`,
  )[0];
}
