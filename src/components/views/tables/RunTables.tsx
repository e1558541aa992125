import type { ReactNode } from 'react';
import { stepOf, tableAfter, type Relief } from '../../../algorithm';
import { noWeightSign } from '../../../text/notation';
import { StepTable } from './StepTable';

/** The table of every step of a run, one after another. */
export function RunTables({ relief }: { readonly relief: Relief }): ReactNode {
  const noWeight = noWeightSign(relief);
  const tables = Array.from({ length: relief.stepCount + 1 }, (_, step) =>
    tableAfter(relief, step),
  );
  return tables.map((table, step) => (
    <StepTable
      key={step}
      step={step}
      vertex={step === 0 ? null : stepOf(relief, step).vertex}
      table={table}
      before={tables[step - 1]}
      noWeight={noWeight}
    />
  ));
}
