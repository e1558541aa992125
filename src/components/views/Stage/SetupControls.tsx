import { memo, type ReactNode } from 'react';
import { reliefOf, type Setup } from '../../../networks/setup';
import { Switch } from '../../ui/controls';
import { VertexSelect } from '../VertexSelect';

export interface SetupProps {
  readonly setup: Setup;
  readonly onSetup: (setup: Setup) => void;
}

export const SetupControls = memo(function SetupControls({
  setup,
  onSetup,
}: SetupProps): ReactNode {
  return (
    <>
      <VertexSelect
        label="Початок"
        vertices={reliefOf(setup).graph.vertices}
        value={setup.source}
        onChange={(source) => onSetup({ ...setup, source })}
      />
      <Switch
        label="Усі ваги = 1"
        checked={setup.unit}
        onChange={(unit) => onSetup({ ...setup, unit })}
      />
    </>
  );
});
