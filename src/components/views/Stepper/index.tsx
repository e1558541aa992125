import clsx from 'clsx';
import { useId, useMemo, useState, type ReactNode } from 'react';
import { Button, Card, Row } from '../../ui/controls';
import { useMediaQuery } from '../../ui/hooks/useMediaQuery';
import { onDemand } from '../../ui/onDemand';
import { panelProps, Tabs } from '../../ui/Tabs';
import { Pane } from './Pane';
import type { Slide } from './Projector';
import styles from './styles.module.css';
import { Transport } from './Transport';

export interface Panel {
  readonly id: string;
  readonly title: string;
  readonly content: ReactNode;
}

interface Props extends Slide {
  readonly toolbar: ReactNode;
  /** A button that changes the picture, and stands in its corner. */
  readonly corner?: ReactNode;
  /** Some frames are questions, so every frame keeps room for one. */
  readonly asking?: boolean;
  readonly panels: readonly Panel[];
  readonly settings?: ReactNode;
  readonly footer?: ReactNode;
  readonly onLeaveProjector?: () => void;
}

const Projector = onDemand(() => import('./Projector'));

/** Keep in step with styles.module.css. */
const THREE_COLUMNS = '(min-width: 1200px)';

/** The frame of a step-through widget. Every part has a fixed size, so the buttons never move. */
export function Stepper(props: Props): ReactNode {
  const { playback, place, panels, largePicture } = props;
  const id = useId();
  const [chosen, setChosen] = useState('table');
  const [projecting, setProjecting] = useState(false);
  const tableApart = useMediaQuery(THREE_COLUMNS) && !largePicture;
  // CSS alone lays the page out, so it is right before scripts run; `tableApart` only sets roles.
  const panel = panels.find((each) => each.id === chosen) ?? panels[0];
  const tab = chosen === 'table' && tableApart ? panel.id : chosen;
  const follows = `${playback.at} ${tab}`;

  // React skips an element that it has seen, and these do not depend on the step.
  const [titles] = useState(() => panels.map((each) => [each.id, each.title] as const));
  const tabs = useMemo(
    () => (
      <Tabs
        id={id}
        label="Що показувати"
        className={styles.tabs}
        tabs={tableApart ? titles : [['table', 'Таблиця'], ...titles]}
        value={tab}
        onChange={setChosen}
      />
    ),
    [id, tableApart, titles, tab],
  );
  const toolbar = useMemo(
    () => (
      <Row className={clsx(styles.toolbar, 'screen-only')}>
        {props.toolbar}{' '}
        <Button className={styles.project} onClick={() => setProjecting(true)}>
          На весь екран
        </Button>
      </Row>
    ),
    [props.toolbar],
  );

  if (props.onLeaveProjector) return <Projector {...props} onClose={props.onLeaveProjector} />;
  return (
    <Card
      aria-label={props.label}
      className={clsx(
        styles.stepper,
        largePicture ? styles.large : styles.small,
        props.asking && styles.asking,
      )}
      data-chosen={chosen}
      data-question={props.question ? '' : undefined}
      tabIndex={-1}
      onKeyDown={playback.onKeyDown}
    >
      {toolbar}
      <div className={styles.picture}>
        {props.picture}
        {props.corner && <div className={clsx(styles.corner, 'screen-only')}>{props.corner}</div>}
      </div>
      <Pane className={styles.narration} follows={playback.at} role="status" aria-live="polite">
        <div className={styles.place}>{place}</div>
        {!projecting && props.narration}
      </Pane>
      {props.question && <div className={styles.question}>{!projecting && props.question}</div>}
      {tabs}
      <Pane
        className={styles.table}
        follows={follows}
        covered={tab !== 'table' && !tableApart}
        {...(tab === 'table' && panelProps(id, tab))}
      >
        {props.table}
      </Pane>
      <Pane
        key={panel.id}
        className={styles.panel}
        follows={panel === panels[0] && follows}
        covered={tab === 'table'}
        {...(tab !== 'table' && panelProps(id, tab))}
      >
        {panel.content}
      </Pane>
      <Transport playback={playback} place={place} skips={props.skips}>
        {props.settings}
      </Transport>
      <div className={styles.footer}>{props.footer}</div>
      {projecting && <Projector {...props} onClose={() => setProjecting(false)} />}
    </Card>
  );
}
