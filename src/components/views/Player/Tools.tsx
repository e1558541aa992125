import clsx from 'clsx';
import { memo, type ReactNode } from 'react';
import { CORNERS, CROSS, IconButton, PENCIL } from '../../ui/controls';
import styles from './styles.module.css';

export type Dialog = 'share' | 'screen';

interface Props {
  /** Opens the editor on an edge. A network without edges has none. */
  readonly onEdit?: (edge: number) => void;
  readonly hasTerrain: boolean;
  readonly onTerrain: (shown: boolean) => void;
  readonly onDialog: (dialog: Dialog) => void;
  readonly onLeave?: () => void;
}

const SHARE = 'M12 15V4M8 8l4-4 4 4M5 12v8h14v-8';
const HILLS = 'M2 19l7-13 4 8 3-4 6 9z';

export const Tools = memo(function Tools(props: Props): ReactNode {
  const { onEdit, hasTerrain, onTerrain, onDialog, onLeave } = props;
  return (
    <div className={clsx(styles.tools, 'screen-only')}>
      <IconButton
        label="Змінити вагу"
        icon={PENCIL}
        disabled={!onEdit}
        onClick={() => onEdit?.(0)}
      />
      <IconButton
        label="Рельєф під графом"
        text="Рельєф"
        icon={HILLS}
        aria-pressed={hasTerrain}
        onClick={() => onTerrain(!hasTerrain)}
      />
      <IconButton
        label="Поділитися"
        text="Поділитися"
        icon={SHARE}
        onClick={() => onDialog('share')}
      />
      {onLeave ? (
        <IconButton label="Закрити" icon={CROSS} onClick={onLeave} />
      ) : (
        <IconButton label="На весь екран" icon={CORNERS} onClick={() => onDialog('screen')} />
      )}
    </div>
  );
});
