import type { ReactNode } from 'react';
import { finalTable } from '../../algorithm';
import { criteriaRows } from '../../networks/criteria';
import { graphOf } from '../../networks/network';
import { reliefOf } from '../../networks/setup';
import { nameUnreachable, noWeightSign } from '../../text/notation';
import { Card, Notice, Row, Stack } from '../ui/controls';
import { SetupControls, type SetupProps } from '../views/Stage/SetupControls';
import { CriteriaTable } from '../views/tables/CriteriaTable';
import { ReliefTable } from '../views/tables/ReliefTable';
import { OtherRoutes } from './OtherRoutes';
import styles from './styles.module.css';

/** The finished relief, and every route by both criteria. */
export function Results({ setup, onSetup }: SetupProps): ReactNode {
  const relief = reliefOf(setup);
  const table = finalTable(relief);
  const unreachable = nameUnreachable(table);
  return (
    <Card>
      <Stack>
        <Row>
          <SetupControls setup={setup} onSetup={onSetup} />
        </Row>
        {unreachable && <Notice tone="warning">{unreachable}</Notice>}
        <div className={styles.results}>
          <CriteriaTable
            rows={criteriaRows(graphOf(setup.network), setup.source)}
            source={setup.source}
            others={(vertex, criterion) => (
              <OtherRoutes setup={{ ...setup, unit: criterion === 'fewest' }} to={vertex} />
            )}
          />
          <ReliefTable
            caption={setup.unit ? 'Готовий рельєф за одиничних ваг' : 'Готовий рельєф'}
            table={table}
            noWeight={noWeightSign(relief)}
          />
        </div>
      </Stack>
    </Card>
  );
}
