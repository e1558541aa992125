import { createContext, useContext, type ReactNode } from 'react';
import type { Network } from '../../../networks/network';
import { Disclosure, Hint } from '../../ui/controls';
import styles from './styles.module.css';
import { WeightField } from './WeightField';

/** Grows when the network is reset, which also clears what is left typed in the fields. */
export const ResetCount = createContext(0);

interface Props {
  readonly network: Network;
  readonly unit?: boolean;
  readonly onChange: (network: Network) => void;
}

export function WeightList({ network, unit, onChange }: Props): ReactNode {
  const resets = useContext(ResetCount);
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
      <div key={resets} className={styles.list}>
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

/** The same for a widget that has no tab to keep it in. */
export function FoldedWeights(props: Props): ReactNode {
  return (
    <Disclosure summary="Ваги ребер списком">
      <WeightList {...props} />
    </Disclosure>
  );
}
