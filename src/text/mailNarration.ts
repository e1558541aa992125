import type { Flood, Height } from '../algorithm';
import { formatNumber } from './numbers';
import { rich, strong, type Rich } from './rich';

function kilometres(distance: number): string {
  return `${formatNumber(distance)}\u00a0км`;
}

const place = ({ vertex, weight }: Height): Rich => rich`${strong(vertex)} (${kilometres(weight)})`;

/** How far the mail has got on a map. Names stay in the nominative, so any will fit. */
export function narrateMail({ under, shore }: Flood): Rich {
  const [source] = under;
  const start = rich`Початок — ${source.vertex}.`;
  if (shore.length === 0) {
    return rich`${start} Пошту доставлено всюди. Найдальший центр — ${place(under[under.length - 1])}.`;
  }
  return rich`${start} Пошта їде всіма дорогами одночасно; на черзі — ${place(shore[0])}.`;
}
