import { useMemo, useRef, type ReactNode } from 'react';
import { stretched } from '../../../networks/network';
import { drawFramed } from '../../../networks/picture/drawing';
import { stretchToFill } from '../../../networks/picture/fit';
import { useSize } from '../../ui/hooks/useSize';
import { GraphView, type GraphViewProps } from '../GraphView';
import { useDrawn } from '../GraphView/useDrawn';
import styles from './styles.module.css';

/** The built page is drawn for this room, which is a phone's. */
const USUAL_ROOM = { width: 350, height: 215 };

export interface PictureProps extends GraphViewProps {
  /** Where the vertices stand at rest, if `network` is on its way to another shape. */
  readonly places?: GraphViewProps['network']['places'];
}

/** A small network, stretched to fill its room. */
export function Picture({ places, ...graph }: PictureProps): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const room = useSize(box, USUAL_ROOM);
  const drawn = useDrawn(graph.network);
  const { x, y } = stretchToFill(places ?? drawn.places, room);
  const drawing = useMemo(() => drawFramed(stretched(drawn, { x, y })), [drawn, x, y]);
  return (
    <div ref={box} className={styles.room}>
      <GraphView {...graph} drawing={drawing} compact={false} />
    </div>
  );
}
