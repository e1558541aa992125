import type { ReactNode } from 'react';
import { allRoutes } from '../../algorithm';
import { reliefOf, type Setup } from '../../networks/setup';
import { UKRAINE, UKRAINE_CAVEAT } from '../../networks/ukraine';
import { EXCESS_WEIGHT } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { counted } from '../../text/plural';
import { Card, Hint } from '../ui/controls';
import styles from './styles.module.css';

const SETUP: Setup = { network: UKRAINE, source: 'Ужгород', unit: false };

/** The regional centres that the book's 999 would leave without a route. */
export function Beyond999(): ReactNode {
  const all = allRoutes(reliefOf(SETUP)).map(({ vertex, route }) => ({
    vertex,
    km: route?.length ?? Infinity,
  }));
  const lost = all.filter(({ km }) => km >= EXCESS_WEIGHT).sort((a, b) => a.km - b.km);
  return (
    <Card className={styles.narrow}>
      <p>
        <strong>
          Якщо вирушати з Ужгорода, надмірна вага 999 залишить без шляху{' '}
          {counted(lost.length, ['центр', 'центри', 'центрів'])} із {all.length}:
        </strong>
      </p>
      <ul className={styles.columns}>
        {lost.map(({ vertex, km }) => (
          <li key={vertex}>
            {vertex} — {formatNumber(km)}&nbsp;км
          </li>
        ))}
      </ul>
      <Hint>{UKRAINE_CAVEAT}</Hint>
    </Card>
  );
}
