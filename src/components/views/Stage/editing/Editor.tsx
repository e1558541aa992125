import { useEffect, useLayoutEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { MAX_WEIGHT, roundWeight } from '../../../../algorithm';
import { faultOf, withWeight } from '../../../../networks/network';
import type { Setup } from '../../../../networks/setup';
import { edgeName } from '../../../../text/notation';
import { IconButton, Select, TICK } from '../../../ui/controls';
import { useWindowEvent } from '../../../ui/hooks/useWindowEvent';
import { weightProps } from '../../WeightField';
import type { Edit, Exploring } from '../useExploring';
import { LiveField } from './LiveField';
import { sliderScale } from './sliderScale';
import { standByEdge } from './standByEdge';
import styles from './styles.module.css';
import { turningsOf } from './viewOfEdit';
import { WeightSlider } from './WeightSlider';

interface Props {
  readonly exploring: Exploring;
  readonly edit: Edit;
  readonly edge: number;
  readonly example?: Setup;
  readonly onClose: () => void;
}

/** In pixels: a drag of the weight itself covers the whole scale in this, and a click moves less than that. */
const DRAG_LENGTH = 300;
const CLICK = 4;

/** Changes one weight: by a slider, by − and +, in a field, or by dragging its label. */
export default function Editor({ exploring, edit, edge, example, onClose }: Props): ReactNode {
  const { setup, dragged, change } = exploring;
  const { network } = setup;
  const { weight } = network.edges[edge];
  const { edges } = edit.before.network;
  const panel = useRef<HTMLDivElement>(null);
  const turnings = turningsOf(edit, edge);
  const home = (example?.network.edges ?? edges)[edge].weight;

  // The scale grows to hold a typed weight, but not during a drag.
  const [atRest, setAtRest] = useState(weight);
  if (!dragged && atRest !== weight) setAtRest(weight);
  const { top, step } = useMemo(() => {
    const weights = edges.map((each) => each.weight);
    const marks = [home, weights[edge], ...turnings.turnings.map((each) => each.weight)];
    const scale = sliderScale(weights, marks);
    return atRest > scale.top ? sliderScale(weights, [atRest]) : scale;
  }, [edges, edge, home, turnings, atRest]);

  /** What the pointer holds: the slider, or the label from where it was pressed. */
  const held = useRef<'slider' | number | undefined>(undefined);
  useLayoutEffect(() => {
    held.current = edit.pressedAt;
    if (panel.current) standByEdge(panel.current);
  }, [edit]);
  useWindowEvent('resize', () => panel.current && standByEdge(panel.current));
  // The slider takes the focus, since the field would open a phone's keyboard over the picture.
  useEffect(() => {
    if (panel.current?.contains(document.activeElement)) return;
    // Scrolls to the parent, which holds the words too.
    if (edit.pressedAt === undefined) {
      panel.current?.parentElement?.scrollIntoView({ block: 'nearest' });
    }
    panel.current?.querySelector<HTMLElement>('[type=range]')?.focus({ preventScroll: true });
  }, [edit]);

  function setWeight(wanted: number, most = MAX_WEIGHT): void {
    const value = Math.max(0, Math.min(roundWeight(wanted), most));
    const next = { ...setup, network: withWeight(network, edge, value) };
    if (value === weight || faultOf(next.network)) return;
    if (held.current === undefined) change(next);
    else exploring.drag(next);
  }

  function release(): void {
    held.current = undefined;
    if (dragged) change(dragged);
  }
  useWindowEvent('pointerup', release);
  useWindowEvent('pointercancel', release);
  useWindowEvent('touchend', release);
  useWindowEvent('pointermove', ({ clientX, buttons }) => {
    if (typeof held.current !== 'number') return;
    // The button was let go outside the window.
    if (buttons === 0) return release();
    const moved = clientX - held.current;
    if (!dragged && Math.abs(moved) < CLICK) return;
    setWeight(atRest + step * Math.round(((moved / DRAG_LENGTH) * top) / step), top);
  });

  const nudge = top < 5 ? step : Math.max(step, 1);
  const names = useMemo(() => edges.map((each, at) => [at, edgeName(each)] as const), [edges]);
  return (
    <div
      ref={panel}
      role="group"
      aria-label="Зміна ваги"
      className={styles.editor}
      data-part="editor"
      onKeyDown={(event) => {
        if (event.key !== 'Escape') return;
        // Otherwise the full screen's dialog would close as well.
        event.preventDefault();
        change(edit.before);
        onClose();
      }}
    >
      <Select label="Ребро" value={edge} options={names} onChange={exploring.openWeight} />
      <IconButton
        data-repeats
        label="Зменшити вагу"
        icon="M6 12h12"
        onClick={() => setWeight(weight - nudge)}
      />
      <LiveField
        key={edge}
        hideLabel
        {...weightProps({
          network,
          index: edge,
          onChange: (next) => change({ ...setup, network: next }),
        })}
      />
      <IconButton
        data-repeats
        label="Збільшити вагу"
        icon="M6 12h12M12 6v12"
        onClick={() => setWeight(weight + nudge)}
      />
      <IconButton primary label="Готово" icon={TICK} onClick={onClose} />
      <WeightSlider
        label={`Повзунок ваги ребра ${names[edge][1]}`}
        homeName={example ? 'у прикладі' : 'було'}
        {...{ weight, top, step, turnings, home }}
        onPress={() => (held.current = 'slider')}
        onChange={setWeight}
      />
    </div>
  );
}
