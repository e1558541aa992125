import type { ComponentProps, ReactNode } from 'react';
import type { GraphViewProps } from '../../views/GraphView';
import type { LegendTexts } from '../../views/GraphView/Legend';
import type { ReliefTable } from '../../views/tables/ReliefTable';

/** What a beat, a scene or a check puts on the stage. */
export interface View {
  readonly caption?: string;
  /** The beat's network, start and switch fill in what it leaves out. */
  readonly graph?: Partial<GraphViewProps>;
  readonly picture?: ReactNode;
  /** A check brings its `own` table, with the fields in it. */
  readonly table?: 'own' | Omit<ComponentProps<typeof ReliefTable>, 'caption' | 'noWeight'>;
  /** The flowchart's nodes to light. */
  readonly trail?: readonly number[];
  readonly legend?: LegendTexts;
  /** A check waits for its answer. */
  readonly asks?: boolean;
  /** The check is on numbers of its own, and this takes it back to the lesson's. */
  readonly onReset?: () => void;
}
