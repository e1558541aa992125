import {
  useCallback,
  useRef,
  useState,
  type ComponentType,
  type ReactNode,
  type SVGProps,
} from 'react';
import type { DrawnRoad } from '../../../networks/picture/drawing';
import type { Network } from '../../../networks/network';
import { Button } from '../../ui/controls';
import { GraphView, type GraphViewProps } from '../GraphView';
import styles from './styles.module.css';
import { WeightField } from './WeightField';

interface Props extends GraphViewProps {
  readonly onChange: (network: Network) => void;
  /** Draws the graph; the lab's version can zoom. */
  readonly Picture?: ComponentType<GraphViewProps>;
}

const EDITOR_WIDTH = 220;

/** A picture whose weights open an editor where they are drawn. Keyboards use `WeightList`. */
export function EditableGraph({ onChange, Picture = GraphView, ...picture }: Props): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [editing, setEditing] = useState<{ index: number; left: number; top: number } | null>(null);

  // Stable, so that a step redraws only the roads that it changes.
  const roadProps = useCallback(
    ({ index }: DrawnRoad): SVGProps<SVGGElement> => ({
      onClick(event) {
        const outer = frame.current?.getBoundingClientRect();
        if (!outer) return;
        const label = event.currentTarget.getBoundingClientRect();
        const centred = label.left + label.width / 2 - outer.left - EDITOR_WIDTH / 2;
        const left = Math.max(0, Math.min(centred, outer.width - EDITOR_WIDTH));
        setEditing({ index, left, top: label.bottom - outer.top - 6 });
      },
    }),
    [],
  );

  function close(): void {
    setEditing(null);
    frame.current?.focus({ preventScroll: true });
  }

  return (
    <div ref={frame} className={styles.frame} tabIndex={-1}>
      <Picture {...picture} roadProps={picture.unit ? undefined : roadProps} />
      {editing && editing.index < picture.network.edges.length && (
        <form
          key={editing.index}
          className={styles.editor}
          style={{ left: editing.left, top: editing.top, width: EDITOR_WIDTH }}
          onSubmit={(event) => {
            event.preventDefault();
            if (!event.currentTarget.querySelector('[aria-invalid=true]')) close();
          }}
          onKeyDown={(event) => event.key === 'Escape' && close()}
          onBlur={(event) => event.currentTarget.contains(event.relatedTarget) || setEditing(null)}
        >
          <WeightField
            network={picture.network}
            index={editing.index}
            onChange={onChange}
            autoFocus
            onFocus={(event) => event.target.select()}
          />
          {/* Safari does not focus a pressed button, and the blur would close the editor first. */}
          <Button type="submit" primary onMouseDown={(event) => event.preventDefault()}>
            Готово
          </Button>
        </form>
      )}
    </div>
  );
}
