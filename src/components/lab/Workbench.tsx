import { useId, useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import * as v from 'valibot';
import { isLarge, type LabState } from '../../formats/labState';
import { followed } from '../../networks/edits/followed';
import type { Network } from '../../networks/network';
import type { Setup } from '../../networks/setup';
import { caveatFor } from '../../networks/ready/ukraine';
import { Boundary } from '../ui/Boundary';
import { Button, Hint, IconButton, Notice, Row } from '../ui/controls';
import { useTabState } from '../ui/storage/useTabState';
import { panelProps, Tabs } from '../ui/Tabs';
import { AsTask } from './AsTask';
import { Editor } from './Editor';
import { Export } from './Export';
import { Import } from './import';
import { LargeRoutes } from './LargeRoutes';
import { PrintedReport } from './PrintedReport';
import { Results } from './Results';
import { LabPlayer } from './LabPlayer';
import styles from './styles.module.css';
import { useUndo, type ChangeKind } from './useUndo';

interface Props {
  readonly initial: LabState;
  readonly startsOnRun: boolean;
  readonly onChange: (state: LabState) => void;
  readonly notices: (state: LabState) => ReactNode;
}

const TABS = [
  ['network', 'Мережа'],
  ['run', 'Кроки'],
  ['routes', 'Результат'],
  ['export', 'Зберегти'],
] as const;
type Tab = (typeof TABS)[number][0];

const AnyTab = v.picklist(TABS.map(([tab]) => tab));

const UNDO = 'M9 14 4 9l5-5M4 9h10a6 6 0 0 1 0 12h-3';
const REDO = 'M15 14l5-5-5-5M20 9H10a6 6 0 0 0 0 12h3';

/** `load` counts replacements of the whole network; each starts the panels afresh. */
type Snapshot = LabState & { readonly load: number };

/** The vertex's name in another state of the network, if it is there. */
function sameVertex(before: Network, after: Network, name: string): string | undefined {
  const [old, next] = [before, after].map(({ places }) => places.map((place) => place.name));
  return next[followed(old, next, old.indexOf(name))];
}

/**
 * Undoing an edit leaves the step, the switch and the source where the reader has put them, unless
 * the edit itself took the source away.
 */
function keepingView(remembered: Snapshot, left: Snapshot): Snapshot {
  const { network, load } = remembered;
  if (load !== left.load || isLarge(network) || isLarge(left.network)) return remembered;
  const source = sameVertex(left.network, network, left.source);
  const wasRemoved = sameVertex(network, left.network, remembered.source) === undefined;
  return {
    ...left,
    network,
    source: source === undefined || wasRemoved ? remembered.source : source,
  };
}

/** One network under four tabs, with undo. */
export function Workbench({ initial, startsOnRun, onChange, notices }: Props): ReactNode {
  const id = useId();
  const { present, change, undo, redo } = useUndo<Snapshot>(
    { ...initial, load: 0 },
    onChange,
    keepingView,
  );
  const { network, source, unit, load } = present;
  const [wanted, setWanted] = useTabState<Tab>(
    `tab ${startsOnRun}`,
    AnyTab,
    startsOnRun ? 'run' : 'network',
  );
  const [importing, setImporting] = useState(false);
  const setup = useMemo(
    () => (isLarge(network) || source === '' ? null : { network, source, unit }),
    [network, source, unit],
  );

  const tabs = isLarge(network) ? TABS.slice(2) : TABS;
  const [tab] = tabs.find(([each]) => each === wanted) ?? tabs[0];
  // The steps need the whole window, so what stands above them is scrolled away.
  useLayoutEffect(() => {
    if (tab === 'run') document.getElementById(`${id}-panel`)?.scrollIntoView({ block: 'start' });
  }, [id, tab]);
  const onSetup = (next: Setup): void =>
    change({ ...present, ...next }, next.network === network ? 'view' : 'repeat');

  function onNetwork(next: Network, kind?: ChangeKind): void {
    const kept = isLarge(network) ? undefined : sameVertex(network, next, source);
    change({ ...present, network: next, source: kept ?? next.places.at(0)?.name ?? '' }, kind);
  }

  function replace(state: LabState): void {
    change({ ...state, load: load + 1 });
    setImporting(false);
    setWanted('network');
    document.getElementById(`${id}-open`)?.focus();
  }

  function panel(): ReactNode {
    if (tab === 'network' && !isLarge(network)) {
      return <Editor key={load} network={network} onChange={onNetwork} />;
    }
    if (source === '') {
      return (
        <Notice>
          У мережі ще немає вершин. Намалюйте її на вкладці «Мережа» або відкрийте готову.
        </Notice>
      );
    }
    if (tab === 'export') return <Export state={present} setup={setup} onSetup={onSetup} />;
    if (isLarge(network)) {
      return (
        <LargeRoutes
          key={load}
          network={network}
          source={source}
          onSource={(next) => change({ ...present, source: next }, 'view')}
        />
      );
    }
    if (!setup) return null;
    if (tab === 'routes') return <Results setup={setup} onSetup={onSetup} />;
    return (
      <LabPlayer
        key={load}
        setup={setup}
        onSetup={onSetup}
        step={present.step}
        onStep={(step) => change({ ...present, step }, 'view')}
      />
    );
  }

  return (
    <>
      <div className="screen-only">
        {notices(present)}
        <Row className={styles.bar}>
          <Button
            id={`${id}-open`}
            aria-expanded={importing}
            onClick={() => setImporting(!importing)}
          >
            Відкрити або вставити
          </Button>
          <IconButton
            data-repeats
            label="Скасувати"
            icon={UNDO}
            disabled={!undo}
            onClick={() => undo?.()}
          />
          <IconButton
            data-repeats
            label="Повторити"
            icon={REDO}
            disabled={!redo}
            onClick={() => redo?.()}
          />
          <Tabs
            id={id}
            label="Розділи лабораторії"
            className={styles.tabs}
            tabs={tabs}
            value={tab}
            onChange={(next) => {
              setWanted(next);
              // It would stand between the tab and its panel. What was typed in it stays.
              setImporting(false);
            }}
          />
        </Row>
        <Import open={importing} onOpen={() => setImporting(true)} onReplace={replace} />
        <div className={styles.panel} {...panelProps(id, tab)}>
          <Boundary key={tab}>{panel()}</Boundary>
        </div>
        {setup && setup.network.edges.length > 0 && <AsTask setup={setup} />}
        {setup && <Hint>{caveatFor(setup.network)}</Hint>}
      </div>
      {setup && <PrintedReport setup={setup} />}
    </>
  );
}
