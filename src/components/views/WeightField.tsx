import type { ReactNode } from 'react';
import { withTypedWeight, withWeight, type Network } from '../../networks/network';
import { edgeName } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { DraftField, type DraftFieldProps } from '../ui/controls';

interface Weight {
  readonly network: Network;
  readonly index: number;
  readonly onChange: (network: Network) => void;
}

export function weightProps({ network, index, onChange }: Weight): DraftFieldProps {
  const edge = network.edges[index];
  return {
    label: `Вага ребра ${edgeName(edge)}`,
    inputMode: 'decimal',
    value: formatNumber(edge.weight),
    apply(text) {
      const edit = withTypedWeight(text, (weight) => withWeight(network, index, weight));
      if ('problem' in edit) return edit;
      onChange(edit.network);
      return { value: formatNumber(edit.weight) };
    },
  };
}

type Props = Weight & Omit<DraftFieldProps, 'label' | 'value' | 'apply'>;

export function WeightField({ network, index, onChange, ...rest }: Props): ReactNode {
  return <DraftField {...weightProps({ network, index, onChange })} {...rest} />;
}
