import {
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type SVGProps,
} from 'react';
import { MOST_DRAWN_VERTICES } from '../../../formats/limits';
import { drawNetwork, type DrawnRoad } from '../../../networks/drawing';
import {
  freeNumber,
  freeSpot,
  rivalRoad,
  withoutRoad,
  withoutVertex,
  withRoad,
  withVertex,
  withVertexAt,
} from '../../../networks/edit';
import { enclose, viewBoxOf, type Box } from '../../../networks/geometry';
import type { Point } from '../../../networks/network';
import { edgeName } from '../../../text/notation';
import { formatNumber } from '../../../text/numbers';
import { Button, RadioGroup, Row, Stack } from '../../controls';
import { GraphView } from '../../GraphView';
import { withEngine } from '../engine';
import { useJob } from '../useJob';
import { ARROWS, ZoomFrame } from '../zoom/ZoomFrame';
import { NUDGE, RoadInspector, VertexInspector } from './inspectors';
import { TOO_MANY_VERTICES, type EditorProps } from './props';
import styles from './styles.module.css';
import { useVertexDrag } from './useVertexDrag';

const TOOLS = [
  ['select', 'Вибір'],
  ['vertex', '+ Вершина'],
  ['road', '+ Ребро'],
  ['arc', '+ Стрілка'],
] as const;
type Tool = (typeof TOOLS)[number][0];

const ADVICE: Record<Tool, string> = {
  select:
    'Перетягуйте вершини. Щоб змінити чи видалити вершину або ребро, натисніть на вершину або вагу.',
  vertex: 'Натисніть на вільне місце рисунка, щоб поставити там вершину.',
  road: 'Натисніть по черзі на дві вершини, щоб з’єднати їх двосторонньою дорогою.',
  arc: 'Одностороння дорога: натисніть на вершину, звідки вона веде, а тоді — куди.',
};

/** Positions in `places` or `edges`, so that a selection outlives renaming. */
type Selection = { readonly vertex: number } | { readonly road: number } | null;

const LEAST_CANVAS = { width: 360, height: 280 };
const roomy = (box: Box): Box => enclose([box, { ...box, ...LEAST_CANVAS }], 12);
const holds = (box: Box, { x, y }: Point): boolean =>
  Math.abs(x - box.x) < box.width / 2 && Math.abs(y - box.y) < box.height / 2;

/** The picture as an editor, for mouse, touch and keyboard. */
export function Canvas({ network, onChange }: EditorProps): ReactNode {
  const { places, edges } = network;
  const svg = useRef<SVGSVGElement>(null);
  const [tool, setTool] = useState<Tool>(places.length === 0 ? 'vertex' : 'select');
  const [selection, setSelection] = useState<Selection>(null);
  const [complaint, setComplaint] = useState<string | null>(null);
  const [start, progress] = useJob();
  const dragged = useVertexDrag(svg, places, (place) =>
    onChange(withVertexAt(network, place.name, place)),
  );
  const shown = useMemo(
    () => (dragged ? withVertexAt(network, dragged.name, dragged) : network),
    [network, dragged],
  );
  const drawing = useMemo(() => drawNetwork(shown, 0), [shown]);

  // The view stays put while one draws, and refits only when a vertex ends up outside it.
  const [bounds, setBounds] = useState(() => roomy(drawing.bounds));
  if (!dragged && !places.every((place) => holds(bounds, place))) setBounds(roomy(drawing.bounds));

  const vertex = selection && 'vertex' in selection ? places.at(selection.vertex) : undefined;
  const road =
    selection && 'road' in selection && selection.road < edges.length ? selection.road : undefined;
  const joining = tool === 'road' || tool === 'arc';

  function choose(next: Selection): void {
    setSelection(next);
    setComplaint(null);
  }

  function addVertex(point: Point): void {
    if (places.length >= MOST_DRAWN_VERTICES) return setComplaint(TOO_MANY_VERTICES);
    onChange(withVertex(network, freeNumber(network), point));
    choose(joining ? null : { vertex: places.length });
  }

  function pressVertex(name: string): void {
    if (!joining || !vertex)
      return choose({ vertex: places.findIndex((place) => place.name === name) });
    if (vertex.name === name) return choose(null);
    const added = { from: vertex.name, to: name, weight: 1, oneWay: tool === 'arc' };
    const existing = rivalRoad(network, added);
    if (existing < 0) onChange(withRoad(network, added));
    choose({ road: existing < 0 ? edges.length : existing });
    if (existing >= 0) setComplaint('Між цими вершинами вже є дорога. Змініть її нижче.');
  }

  function pressBlank(event: MouseEvent): void {
    if ((event.target as Element).closest('[role=button]')) return;
    const toPicture = svg.current?.getScreenCTM()?.inverse();
    if (tool === 'vertex' && toPicture)
      addVertex(new DOMPoint(event.clientX, event.clientY).matrixTransform(toPicture));
    else choose(null);
  }

  function remove(next: typeof network): void {
    onChange(next);
    choose(null);
    svg.current?.closest<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
  }

  function buttonProps(
    label: string,
    pressed: boolean,
    press: () => void,
    erase: () => void,
    nudge?: (by: Point) => void,
  ): SVGProps<SVGGElement> {
    function onKeyDown(event: KeyboardEvent): void {
      const arrow = ARROWS[event.key];
      if (event.key === 'Enter' || event.key === ' ') press();
      else if (event.key === 'Delete' || event.key === 'Backspace') erase();
      else if (event.key === 'Escape') choose(null);
      else if (arrow && nudge) nudge(arrow);
      else return;
      event.preventDefault();
    }
    return {
      role: 'button',
      tabIndex: 0,
      'aria-label': label,
      'aria-pressed': pressed,
      onClick: press,
      onKeyDown,
    };
  }

  function vertexProps(name: string): SVGProps<SVGGElement> {
    const [{ x, y }] = places.filter((place) => place.name === name);
    const nudge = (by: Point): void =>
      onChange(withVertexAt(network, name, { x: x + by.x * NUDGE, y: y + by.y * NUDGE }), 'typing');
    return buttonProps(
      `Вершина ${name}`,
      name === vertex?.name,
      () => pressVertex(name),
      () => remove(withoutVertex(network, name)),
      nudge,
    );
  }

  const roadProps = ({ index, edge }: DrawnRoad): SVGProps<SVGGElement> =>
    buttonProps(
      `Ребро ${edgeName(edge)}, вага ${formatNumber(edge.weight)}`,
      index === road,
      () => choose({ road: index }),
      () => remove(withoutRoad(network, index)),
    );

  function arrange(): void {
    start(
      'Упорядковуємо…',
      () => withEngine((engine) => engine.arrange(network)),
      (arranged) => {
        onChange(arranged);
        setBounds(roomy(drawNetwork(arranged, 0).bounds));
      },
    );
  }

  return (
    <Stack className={styles.canvas}>
      <RadioGroup
        legend="Інструмент"
        value={tool}
        options={TOOLS}
        onChange={(next) => {
          setTool(next);
          choose(null);
        }}
      />
      <p role="status" className={styles.advice} data-complaint={complaint !== null || undefined}>
        {complaint ??
          (joining && vertex
            ? `Початок дороги — вершина ${vertex.name}. Тепер натисніть на другу вершину.`
            : ADVICE[tool])}
      </p>
      <ZoomFrame
        className={styles.paper}
        bounds={bounds}
        focus={vertex}
        onFit={() => setBounds(roomy(drawing.bounds))}
        onClick={pressBlank}
      >
        <GraphView
          network={shown}
          drawing={drawing}
          marks={{
            current: vertex?.name,
            route: road === undefined ? [] : [edges[road].from, edges[road].to],
          }}
          vertexProps={vertexProps}
          roadProps={roadProps}
          svgProps={{ ref: svg, role: 'group', viewBox: viewBoxOf(bounds) }}
        />
      </ZoomFrame>
      {vertex && !joining && (
        <VertexInspector
          key={JSON.stringify(selection)}
          network={network}
          place={vertex}
          onChange={onChange}
          onRemove={remove}
        />
      )}
      {road !== undefined && (
        <RoadInspector
          key={road}
          network={network}
          index={road}
          onChange={onChange}
          onRemove={remove}
        />
      )}
      <Row>
        <Button onClick={() => addVertex(freeSpot(network))}>Додати вершину</Button>
        <Button disabled={places.length < 2} onClick={arrange}>
          Упорядкувати
        </Button>
        <Button
          disabled={places.length === 0}
          onClick={() => {
            remove({ places: [], edges: [] });
            setTool('vertex');
          }}
        >
          Очистити
        </Button>
        {progress}
      </Row>
      <p className={styles.keys}>
        Клавіатура: Tab — до вершини чи ребра, Enter — вибрати, стрілки — пересунути, Delete —
        видалити, Ctrl+Z — скасувати.
      </p>
    </Stack>
  );
}
