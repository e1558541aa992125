import { useEffect, useRef, type ReactNode } from 'react';
import { MAX_WEIGHT, roundWeight } from '../../../algorithm';
import { faultOf, withWeight, type Network } from '../../../networks/network';
import { reliefOf, type Setup } from '../../../networks/setup';
import { tellChange } from '../../../text/lessons/routes';
import { edgeName } from '../../../text/notation';
import { IconButton, Select } from '../../ui/controls';
import { weightProps } from '../../views/weights/WeightField';
import { useLesson } from '../Lesson/context';
import { Lines } from '../prose/Told';
import { NEXT_BUTTON } from './Bar';
import { LiveField } from './LiveField';
import styles from './styles.module.css';

export interface Edit {
  /** Where the reader stood. Any move ends the edit. */
  readonly beat: number;
  readonly before: Setup;
  readonly edge: number;
}

interface Props {
  readonly edit: Edit;
  readonly onEdit: (edit: Edit | null) => void;
}

/** Changes one weight, and says what has become of the routes since the edit began. */
export function Editor({ edit, onEdit }: Props): ReactNode {
  const { setup, change } = useLesson();
  const { network, unit } = setup;
  const panel = useRef<HTMLDivElement>(null);
  const before = { ...edit.before, source: setup.source };
  const untouched = edit.before === setup;
  const onChange = (next: Network): void => change({ ...setup, network: next });

  // Not the field: a phone's keyboard would cover the answer. The switch keeps the focus.
  useEffect(() => {
    if (document.activeElement?.role !== 'switch') panel.current?.focus({ preventScroll: true });
  }, []);

  function nudge(by: number): void {
    const weight = roundWeight(network.edges[edit.edge].weight + by);
    const next = withWeight(network, edit.edge, Math.max(0, Math.min(weight, MAX_WEIGHT)));
    if (!faultOf(next)) onChange(next);
  }

  function close(): void {
    onEdit(null);
    document.getElementById(NEXT_BUTTON)?.focus();
  }

  return (
    <div
      ref={panel}
      role="group"
      aria-label="Зміна ваги"
      tabIndex={-1}
      className={styles.editor}
      onKeyDown={({ key }) => {
        if (key !== 'Escape') return;
        change(edit.before);
        close();
      }}
    >
      {unit ? (
        <b>Усі ваги дорівнюють 1.</b>
      ) : (
        <>
          <Select
            label="Ребро"
            value={edit.edge}
            options={network.edges.map((edge, at) => [at, edgeName(edge)])}
            onChange={(edge) => onEdit({ ...edit, edge })}
          />
          <IconButton
            data-repeats
            label="Зменшити вагу"
            icon="M6 12h12"
            onClick={() => nudge(-1)}
          />
          <LiveField
            key={edit.edge}
            hideLabel
            {...weightProps({ network, index: edit.edge, onChange })}
          />
          <IconButton
            data-repeats
            label="Збільшити вагу"
            icon="M6 12h12M12 6v12"
            onClick={() => nudge(1)}
          />
        </>
      )}
      <IconButton
        className={styles.close}
        primary
        label="Готово"
        icon="M5 13l5 5L19 7"
        onClick={close}
      />
      <div aria-live="polite" tabIndex={0} className={styles.change}>
        {!untouched && <Lines lines={tellChange(reliefOf(before), reliefOf(setup))} />}
        {untouched &&
          (unit
            ? 'Щоб змінювати ваги, вимкніть перемикач.'
            : 'Змініть вагу й подивіться, що станеться зі шляхами.')}
      </div>
    </div>
  );
}
