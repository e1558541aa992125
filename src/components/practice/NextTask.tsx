import type { ReactNode } from 'react';
import { encodeTaskId, taskAddress } from '../../practice/tasks/id';
import { adviceText } from '../../practice/progress/words';
import { taskTitle } from '../../practice/tasks';
import { strong } from '../../text/rich';
import { Card, LinkButton, Row, Stack } from '../ui/controls';
import { RichText } from '../ui/RichText';
import { useAdvice, useHistory, useUnfinished } from './records';

export function NextTask(): ReactNode {
  const history = useHistory();
  const advice = useAdvice();
  const latest = Math.max(...history.map(({ at }) => at));
  const latestIds = history.filter(({ at }) => at === latest).map(({ id }) => encodeTaskId(id));
  const resumed = useUnfinished().find(({ id }) => latestIds.includes(encodeTaskId(id)));
  const { id, mode } = resumed ?? advice;
  return (
    <Card>
      <Stack>
        <h2>{history.length === 0 ? 'З чого почати' : 'Що розв’язати далі'}</h2>
        <p>
          <RichText text={resumed ? [strong(`${taskTitle(id)}.`)] : adviceText(advice)} />
        </p>
        <Row>
          <LinkButton primary to={taskAddress(id, mode)}>
            {resumed ? 'Продовжити' : 'Розв’язати'}
          </LinkButton>
        </Row>
      </Stack>
    </Card>
  );
}
