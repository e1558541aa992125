import type { Flood, Height } from '../../algorithm';
import { rich, strong, type Rich } from '../rich';

const withDistance = ({ vertex, weight }: Height): Rich =>
  rich`${strong(vertex)} (${weight}\u00a0км)`;

/** How far the mail has got on a map. Names stay in the nominative, so any will fit. */
export function tellMail({ under, shore }: Flood): Rich {
  const [source] = under;
  const start = rich`Початок — ${source.vertex}.`;
  if (shore.length === 0) {
    return rich`${start} Пошту доставлено всюди. Найдальший центр — ${withDistance(under[under.length - 1])}.`;
  }
  return rich`${start} Пошта їде всіма дорогами одночасно; на черзі — ${withDistance(shore[0])}.`;
}
