import { useState, type ReactNode } from 'react';
import { faultOf, withWeight, type Network } from '../../networks/network';
import { edgeName } from '../../text/notation';
import { formatNumber, parseWeight } from '../../text/numbers';
import { Field, type FieldProps } from '../controls';

interface Props extends Omit<FieldProps, 'label' | 'onChange'> {
  readonly network: Network;
  readonly index: number;
  readonly onChange: (network: Network) => void;
}

/** Applies each good value as it is typed. A bad one stays in the field, with its message. */
export function WeightField({ network, index, onChange, ...rest }: Props): ReactNode {
  const edge = network.edges[index];
  // A draft lasts while the weight is the one it left behind; a change elsewhere replaces it.
  const [typed, setTyped] = useState<{
    text: string;
    weight: number;
    problem: string | null;
  } | null>(null);
  if (typed && typed.weight !== edge.weight) setTyped(null);

  function type(text: string): void {
    const read = parseWeight(text);
    if ('problem' in read) return setTyped({ text, weight: edge.weight, problem: read.problem });
    const next = withWeight(network, index, read.weight);
    const problem = faultOf(next);
    setTyped({ text, weight: problem ? edge.weight : read.weight, problem });
    if (!problem) onChange(next);
  }

  return (
    <Field
      label={`Вага ребра ${edgeName(edge)}`}
      inputMode="decimal"
      value={typed?.text ?? formatNumber(edge.weight)}
      problem={typed?.problem}
      onChange={type}
      {...rest}
    />
  );
}
