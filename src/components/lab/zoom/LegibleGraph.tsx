import { useId, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { drawLegibly, magnificationAt, type Fitting } from '../../../networks/picture/crowded';
import { viewBoxOf } from '../../../networks/picture/geometry';
import { isOnMap, UKRAINE_OUTLINE } from '../../../networks/ready/ukraineMap';
import { GraphView, type GraphViewProps } from '../../views/GraphView';
import { useDrawn } from '../../views/GraphView/useDrawn';
import styles from './styles.module.css';

type Props = GraphViewProps & Omit<Fitting, 'magnification'>;

const USUAL_TYPE = 16;

/** The graph with labels of a readable size in whatever room it gets, and Ukraine on its map. */
export function LegibleGraph({ frame, weightDigits, hurried, ...props }: Props): ReactNode {
  const { marks = {}, editing, terrain } = props;
  const network = useDrawn(props.network);
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  const [magnification, setMagnification] = useState(1);
  const { width, height } = frame;
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    const measure = (): void => {
      const scale = Math.min(element.clientWidth / width, element.clientHeight / height);
      // Labels keep up with the type round them, which is larger on a projector.
      const type = Math.max(1, parseFloat(getComputedStyle(element).fontSize) / USUAL_TYPE);
      if (scale > 0) setMagnification(magnificationAt(scale / type));
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [width, height]);

  const drawingFor = useMemo(
    () => drawLegibly(network, { frame, magnification, weightDigits, hurried }),
    [network, frame, magnification, weightDigits, hurried],
  );
  // The terrain is slow to compute, so it keeps one plan while the labels change.
  const plan = useMemo(() => drawingFor({}), [drawingFor]);
  const border = { d: UKRAINE_OUTLINE, transform: `scale(${1 / magnification})` };
  const onMap = (): ReactNode => (
    <>
      <clipPath id={id}>
        <path {...border} />
      </clipPath>
      <path className={styles.country} data-map {...border} />
      {terrain && <g clipPath={`url(#${id})`}>{terrain(plan)}</g>}
    </>
  );

  return (
    <div ref={box} className={styles.legible}>
      <GraphView
        {...props}
        drawing={drawingFor(editing === undefined ? marks : { lit: [network.edges[editing]] })}
        terrain={isOnMap(network) ? onMap : terrain && (() => terrain(plan))}
        svgProps={{ ...props.svgProps, viewBox: viewBoxOf(frame) }}
      />
    </div>
  );
}
