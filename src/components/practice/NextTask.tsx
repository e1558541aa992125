import { useMemo, type ReactNode } from 'react';
import { nextTask } from '../../practice/progress';
import { taskAddress } from '../../practice/taskId';
import { MISTAKES } from '../../practice/wording/mistakes';
import { taskTitle } from '../../practice/wording/tasks';
import { rich } from '../../text/rich';
import { Card, LinkButton, Row, Stack } from '../ui/controls';
import { RichText } from '../ui/RichText';
import { useHistory } from './records';

export function NextTask(): ReactNode {
  const history = useHistory();
  const { id, exercises } = useMemo(() => nextTask(history), [history]);
  return (
    <Card>
      <Stack>
        <h2>{history.length === 0 ? 'З чого почати' : 'Що розв’язати далі'}</h2>
        <p>
          <strong>{taskTitle(id)}.</strong>{' '}
          {exercises && (
            <RichText
              text={rich`Тут можна відпрацювати вашу найчастішу помилку: ${MISTAKES[exercises].name}.`}
            />
          )}
        </p>
        <Row>
          <LinkButton primary to={taskAddress(id)}>
            Розв’язати
          </LinkButton>
        </Row>
      </Stack>
    </Card>
  );
}
