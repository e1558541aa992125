import type { ReactNode } from 'react';
import type { Network } from '../../../networks/network';
import { Hint } from '../../ui/controls';
import styles from './styles.module.css';
import { WeightField } from './WeightField';

interface Props {
  readonly network: Network;
  readonly unit?: boolean;
  readonly onChange: (network: Network) => void;
}

export function WeightList({ network, unit, onChange }: Props): ReactNode {
  const shown = unit
    ? { ...network, edges: network.edges.map((edge) => ({ ...edge, weight: 1 })) }
    : network;
  return (
    <>
      {unit && (
        <Hint>
          Зараз усі ваги дорівнюють 1. Вимкніть перемикач, щоб повернути й змінювати свої.
        </Hint>
      )}
      <div className={styles.list}>
        {shown.edges.map((_, index) => (
          <WeightField
            key={`${index} ${unit}`}
            network={shown}
            index={index}
            disabled={unit}
            onChange={onChange}
          />
        ))}
      </div>
    </>
  );
}
