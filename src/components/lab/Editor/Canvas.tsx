import {
  useEffect,
  useMemo,
  useRef,
  useState,
  type MouseEvent,
  type ReactNode,
  type SVGProps,
} from 'react';
import { MOST_DRAWN_VERTICES } from '../../../formats/limits';
import {
  freeNumber,
  freeSpot,
  rivalRoad,
  withoutRoad,
  withoutVertex,
  withRoad,
  withVertex,
  withVertexAt,
  withVertexNudged,
} from '../../../networks/edits/edit';
import { distance } from '../../../networks/picture/geometry';
import { faultOf, type Place, type Point } from '../../../networks/network';
import { edgeName } from '../../../text/notation';
import { formatNumber } from '../../../text/numbers';
import { Button, IconButton, RadioGroup, Row, Stack } from '../../ui/controls';
import { WeightField } from '../../views/WeightField';
import { withEngine } from '../engine';
import { useJob } from '../useJob';
import { LegibleGraph } from '../zoom/LegibleGraph';
import { ZoomFrame } from '../zoom/ZoomFrame';
import { BIN, RoadInspector, VertexMoves, VertexName } from './inspectors';
import { pictureButton } from './pictureButton';
import { TOO_MANY_VERTICES, type EditorProps } from './props';
import styles from './styles.module.css';
import { useCanvasBounds } from './useCanvasBounds';
import { useSelection, type Selection } from './useSelection';
import { useVertexDrag } from './useVertexDrag';

const TOOLS = [
  ['select', 'Вибір'],
  ['vertex', '+ Вершина'],
  ['road', '+ Ребро'],
  ['arc', '+ Ребро →'],
] as const;
type Tool = (typeof TOOLS)[number][0];

const ADVICE: Record<Tool, string> = {
  select:
    'Перетягуйте вершини. Щоб змінити чи видалити вершину або ребро, натисніть на вершину або вагу.',
  vertex: 'Натисніть на вільне місце рисунка, щоб поставити там вершину.',
  road: 'Натисніть по черзі на дві вершини, щоб з’єднати їх двостороннім ребром.',
  arc: 'Одностороннє ребро: натисніть на вершину, звідки воно веде, а тоді — куди.',
};

/** A vertex dropped this close to another has been dropped on it. */
const ON_TOP = 26;

/** The picture as an editor, for mouse, touch and keyboard. */
export function Canvas({ network, onChange }: EditorProps): ReactNode {
  const { places, edges } = network;
  const svg = useRef<SVGSVGElement>(null);
  const [tool, setTool] = useState<Tool>(places.length === 0 ? 'vertex' : 'select');
  const [selection, setSelection] = useSelection(network);
  const [complaint, setComplaint] = useState<string | null>(null);
  const [start, progress, cancel] = useJob();
  // An arrangement of an older network must not replace a newer one.
  useEffect(() => {
    return cancel;
  }, [cancel, network]);
  const [bounds, fit] = useCanvasBounds(svg, network);
  const [focused, setFocused] = useState<string | null>(null);
  const joining = tool === 'road' || tool === 'arc';
  const dragged = useVertexDrag(svg, places, drop);
  const shown = useMemo(
    () => (dragged && !joining ? withVertexAt(network, dragged.name, dragged) : network),
    [network, dragged, joining],
  );

  const vertex = selection && 'vertex' in selection ? places.at(selection.vertex) : undefined;
  const road = selection && 'road' in selection ? selection.road : undefined;

  function choose(next: Selection, within = network): void {
    setSelection(next, within);
    setComplaint(null);
  }

  function addVertex(point: Point): void {
    if (places.length >= MOST_DRAWN_VERTICES) return setComplaint(TOO_MANY_VERTICES);
    const grown = withVertex(network, freeNumber(network), point);
    const fault = faultOf(grown);
    if (fault) return setComplaint(fault);
    onChange(grown);
    choose(joining ? null : { vertex: places.length }, grown);
  }

  function pressVertex(name: string): void {
    if (!joining || !vertex) {
      return choose({ vertex: places.findIndex((place) => place.name === name) });
    }
    if (vertex.name === name) return choose(null);
    join(vertex.name, name);
  }

  function join(from: string, to: string): void {
    const added = { from, to, weight: 1, oneWay: tool === 'arc' };
    const existing = rivalRoad(network, added);
    if (existing >= 0) {
      choose({ road: existing });
      return setComplaint('Між цими вершинами вже є ребро. Ось його вага.');
    }
    const grown = withRoad(network, added);
    onChange(grown);
    choose({ road: edges.length, fresh: true }, grown);
  }

  /** With a road tool, dragging one vertex onto another joins them. */
  function drop(place: Place): void {
    const under = places.find(
      (other) => other.name !== place.name && distance(other, place) < ON_TOP,
    );
    if (joining && under) join(place.name, under.name);
    else if (!joining && !under) onChange(withVertexAt(network, place.name, place));
  }

  function pressBlank(event: MouseEvent): void {
    if ((event.target as Element).closest('[role=button]')) return;
    const toPicture = svg.current?.getScreenCTM()?.inverse();
    if (tool === 'vertex' && toPicture) {
      addVertex(new DOMPoint(event.clientX, event.clientY).matrixTransform(toPicture));
    } else choose(null);
  }

  function remove(next: typeof network): void {
    onChange(next);
    choose(null);
    focusPicture();
  }

  function focusPicture(): void {
    svg.current?.closest<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
  }

  function vertexProps(name: string): SVGProps<SVGGElement> {
    const button = pictureButton({
      label: `Вершина ${name}`,
      pressed: name === vertex?.name,
      press: () => pressVertex(name),
      erase: () => remove(withoutVertex(network, name)),
      release: () => choose(null),
      nudge: (direction) => onChange(withVertexNudged(network, name, direction), 'repeat'),
    });
    return { ...button, onFocus: () => setFocused(name) };
  }

  const roadProps = (index: number): SVGProps<SVGGElement> =>
    pictureButton({
      label: `Ребро ${edgeName(edges[index])}, вага ${formatNumber(edges[index].weight)}`,
      pressed: index === road,
      press: () => choose({ road: index }),
      erase: () => remove(withoutRoad(network, index)),
      release: () => choose(null),
    });

  function advice(): string {
    if (road !== undefined) return `Вага ребра ${edgeName(edges[road])}:`;
    if (!vertex) return ADVICE[tool];
    if (!joining) return 'Назва вершини:';
    return `Початок ребра — вершина ${vertex.name}. Тепер натисніть на другу вершину.`;
  }

  function arrange(): void {
    start(
      'Упорядковуємо…',
      () => withEngine((engine) => engine.arrange(network)),
      (arranged) => {
        onChange(arranged);
        fit(arranged);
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
      <div className={styles.prompt}>
        <p role="status" className={styles.advice} data-complaint={complaint !== null || undefined}>
          {complaint ?? advice()}
        </p>
        {road !== undefined && (
          <>
            <WeightField
              key={road}
              network={network}
              index={road}
              hideLabel
              autoFocus={selection !== null && 'fresh' in selection && selection.fresh}
              onDone={focusPicture}
              onFocus={(event) => {
                event.target.select();
                // Only once: a road that redo brings back must not take the keyboard.
                setSelection({ road }, network);
              }}
              onChange={onChange}
            />
            <IconButton
              label="Видалити ребро"
              icon={BIN}
              onClick={() => remove(withoutRoad(network, road))}
            />
          </>
        )}
        {vertex && !joining && (
          <VertexName
            key={JSON.stringify(selection)}
            network={network}
            place={vertex}
            onChange={onChange}
            onRemove={remove}
          />
        )}
      </div>
      <ZoomFrame
        className={styles.paper}
        bounds={bounds}
        focus={places.find(({ name }) => name === focused) ?? vertex}
        onFit={() => fit(network)}
        onClick={pressBlank}
      >
        <LegibleGraph
          network={shown}
          frame={bounds}
          weightDigits={0}
          hurried={shown !== network}
          marks={{
            current: dragged?.name ?? vertex?.name,
            lit: road === undefined ? [] : [edges[road]],
          }}
          vertexProps={vertexProps}
          roadProps={roadProps}
          svgProps={{ ref: svg, role: 'group' }}
        />
      </ZoomFrame>
      <Row>
        <Button data-repeats onClick={() => addVertex(freeSpot(network))}>
          Додати вершину
        </Button>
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
      {vertex && !joining && <VertexMoves network={network} place={vertex} onChange={onChange} />}
      {road !== undefined && (
        <RoadInspector key={road} network={network} index={road} onChange={onChange} />
      )}
      <p className={styles.keys}>
        Клавіатура: Tab — до вершини чи ребра, Enter — вибрати, стрілки — пересунути, Delete —
        видалити, Ctrl+Z — скасувати.
      </p>
    </Stack>
  );
}
