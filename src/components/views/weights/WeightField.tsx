import type { ReactNode } from 'react';
import { withTypedWeight, withWeight, type Network } from '../../../networks/network';
import { edgeName } from '../../../text/notation';
import { formatNumber } from '../../../text/numbers';
import { LiveField, type LiveFieldProps } from '../../ui/controls';

interface Props extends Omit<LiveFieldProps, 'label' | 'value' | 'apply'> {
  readonly network: Network;
  readonly index: number;
  readonly onChange: (network: Network) => void;
}

export function WeightField({ network, index, onChange, ...rest }: Props): ReactNode {
  const edge = network.edges[index];
  const apply: LiveFieldProps['apply'] = (text) => {
    const edit = withTypedWeight(text, (weight) => withWeight(network, index, weight));
    if ('problem' in edit) return edit;
    onChange(edit.network);
    return { value: formatNumber(edit.weight) };
  };
  return (
    <LiveField
      label={`Вага ребра ${edgeName(edge)}`}
      inputMode="decimal"
      value={formatNumber(edge.weight)}
      apply={apply}
      {...rest}
    />
  );
}
