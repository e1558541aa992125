import { useEffect, useState, type ReactNode, type SyntheticEvent } from 'react';
import type { LargeNetwork } from '../../formats/labState';
import { MOST_DRAWN_VERTICES } from '../../formats/limits';
import type { RouteKind } from '../../networks/criteria';
import { ROUTES_ON_A_PAGE, type RoutePage, type RouteQuery } from '../../networks/routePages';
import { formatCount } from '../../text/numbers';
import { counted, EDGES, VERTICES } from '../../text/plural';
import { Button, Card, Field, Row, Stack, Switch, TextArea } from '../ui/controls';
import { CriteriaTable } from '../views/tables/CriteriaTable';
import { withEngine } from './engine';
import { Pager } from './Pager';
import styles from './styles.module.css';
import { useJob } from './useJob';

interface Props {
  readonly network: LargeNetwork;
  readonly source: string;
  readonly onSource: (source: string) => void;
}

/** Searchable, paged routes of a network too large to draw. */
export function LargeRoutes({ network, source, onSource }: Props): ReactNode {
  const { json, vertexCount, roadCount } = network;
  const [typed, setTyped] = useState({ source, search: '' });
  const [problem, setProblem] = useState<string | null>(null);
  const [query, setQuery] = useState<RouteQuery>({ search: '', onlyUnreachable: false, page: 0 });
  const [found, setFound] = useState<(RoutePage & { source: string }) | null>(null);
  const [start, progress] = useJob();

  useEffect(() => {
    start(
      'Шукаємо шляхи…',
      () => withEngine((engine) => engine.routes(json, source, query)),
      (page) => setFound({ ...page, source }),
    );
  }, [start, json, source, query]);

  function onSubmit(event: SyntheticEvent): void {
    event.preventDefault();
    start(
      'Шукаємо вершину…',
      () => withEngine((engine) => engine.findVertex(json, typed.source)),
      (vertex) => {
        setProblem(vertex === null ? `У мережі немає вершини «${typed.source}».` : null);
        if (vertex === null) return;
        if (vertex !== source) onSource(vertex);
        setQuery({ ...query, search: typed.search, page: 0 });
      },
    );
  }

  return (
    <Card>
      <Stack>
        <p>
          У мережі {counted(vertexCount, VERTICES)} і {counted(roadCount, EDGES)}. Рисунок, кроки та
          звіт є для мереж до {MOST_DRAWN_VERTICES} вершин, а для цієї — пошук шляхів.
        </p>
        <form onSubmit={onSubmit}>
          <Row className={styles.fields}>
            <Field
              label="Початкова вершина"
              value={typed.source}
              problem={problem}
              onChange={(text) => setTyped({ ...typed, source: text })}
            />
            <Field
              label="Куди (частина назви)"
              value={typed.search}
              onChange={(search) => setTyped({ ...typed, search })}
            />
            <Button type="submit" primary>
              Знайти
            </Button>
            <div className={styles.beside}>{progress}</div>
          </Row>
        </form>
        {found && (
          <>
            {found.unreachable > 0 || query.onlyUnreachable ? (
              <Switch
                label={`Лише недосяжні (${formatCount(found.unreachable)})`}
                checked={query.onlyUnreachable}
                onChange={(onlyUnreachable) => setQuery({ ...query, onlyUnreachable, page: 0 })}
              />
            ) : (
              <p>Усі вершини досяжні.</p>
            )}
            <Pager
              label="Шляхи"
              count={found.matches}
              size={ROUTES_ON_A_PAGE}
              page={query.page}
              onPage={(page) => setQuery({ ...query, page })}
            />
            {found.matches === 0 ? (
              <p role="status">Таких вершин немає.</p>
            ) : (
              <CriteriaTable
                key={found.source}
                rows={found.rows}
                source={found.source}
                unfold={(vertex, kind) => (
                  <WholeRoute json={json} source={found.source} vertex={vertex} kind={kind} />
                )}
              />
            )}
          </>
        )}
      </Stack>
    </Card>
  );
}

interface RouteProps {
  readonly json: string;
  readonly source: string;
  readonly vertex: string;
  readonly kind: RouteKind;
}

function WholeRoute({ json, source, vertex, kind }: RouteProps): ReactNode {
  const [text, setText] = useState<string | null>(null);
  const [start, progress] = useJob();
  const label = `Увесь шлях до вершини ${vertex}`;
  if (text !== null) {
    return <TextArea aria-label={label} rows={5} readOnly autoFocus value={text} />;
  }
  const find = (): Promise<string> =>
    withEngine((engine) => engine.wholeRoute(json, source, vertex, kind));
  return (
    <>
      <Button onClick={() => start('Читаємо шлях…', find, setText)}>Увесь шлях</Button>
      {progress}
    </>
  );
}
