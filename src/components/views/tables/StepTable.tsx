import type { ReactNode } from 'react';
import type { Table } from '../../../algorithm';
import { EXCESS_WEIGHT, stepHeading, type NoWeight } from '../../../text/notation';
import { RichText } from '../../ui/RichText';
import { ReliefTable } from './ReliefTable';

interface Props {
  readonly step: number;
  /** The vertex that the step checks; null for step 0. */
  readonly vertex: string | null;
  readonly table: Table;
  readonly noWeight?: NoWeight;
  readonly before?: Table;
  readonly targets?: readonly string[];
}

/** A step's table under the book's heading, «Крок 2: P_i = 2, B_i = 3». */
export function StepTable({ step, vertex, table, noWeight = '999', ...rest }: Props): ReactNode {
  const row = table.find((each) => each.vertex === vertex);
  const heading = stepHeading(
    step,
    row ? { vertex: row.vertex, weight: row.weight ?? EXCESS_WEIGHT } : null,
  );
  return (
    <ReliefTable
      caption={<RichText text={heading} />}
      table={table}
      noWeight={noWeight}
      current={row?.vertex}
      {...rest}
    />
  );
}
