import { useMemo, type ReactNode } from 'react';
import { nextTask } from '../../practice/advice';
import { taskAddress } from '../../practice/taskId';
import { adviceText } from '../../practice/wording/results';
import { Card, LinkButton, Row, Stack } from '../ui/controls';
import { RichText } from '../ui/RichText';
import { useHistory } from './records';

export function NextTask(): ReactNode {
  const history = useHistory();
  const advice = useMemo(() => nextTask(history), [history]);
  return (
    <Card>
      <Stack>
        <h2>{history.length === 0 ? 'З чого почати' : 'Що розв’язати далі'}</h2>
        <p>
          <RichText text={adviceText(advice)} />
        </p>
        <Row>
          <LinkButton primary to={taskAddress(advice.id, advice.mode)}>
            Розв’язати
          </LinkButton>
        </Row>
      </Stack>
    </Card>
  );
}
