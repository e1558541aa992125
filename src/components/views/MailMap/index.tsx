import Link from '@docusaurus/Link';
import { useMemo, useState, type ReactNode } from 'react';
import { floodAt, type Relief } from '../../../algorithm';
import { reliefOf } from '../../../networks/setup';
import { contourStep, topOf } from '../../../networks/picture/terrain/ground';
import { UKRAINE } from '../../../networks/ready/ukraine';
import { UKRAINE_PLAN } from '../../../networks/ready/ukraineMap';
import { kilometres, narrateMail } from '../../../text/mailNarration';
import { Disclosure, Hint } from '../../ui/controls';
import { RichText } from '../../ui/RichText';
import { Scene } from '../Scene';
import { LevelSlider } from '../Terrain/LevelSlider';
import { useLevel } from '../Terrain/useLevel';
import { VertexSelect } from '../VertexSelect';
import { Country } from './Country';
import styles from './styles.module.css';

const PACE = { climb: 14_000, rest: 0 };

/** Mail leaving one centre of Ukraine by every road at once. A `cover` is brief, and plays by itself. */
export function MailMap({ cover }: { readonly cover?: boolean }): ReactNode {
  const [source, setSource] = useState('Київ');
  const relief = useMemo(() => reliefOf({ network: UKRAINE, source, unit: false }), [source]);
  const control = useLevel(relief, PACE, cover);
  const flood = floodAt(relief, control.level);
  const { width, height } = UKRAINE_PLAN.bounds;

  // React skips an element that it has seen, and these do not depend on the level.
  const { toolbar, notes } = useMemo(
    () => ({
      toolbar: (
        <VertexSelect
          label="Початок"
          vertices={relief.graph.vertices}
          value={relief.source}
          onChange={setSource}
        />
      ),
      notes: <Notes relief={relief} cover={cover} />,
    }),
    [relief, cover],
  );

  return (
    <Scene
      label="Пошта на карті України"
      className={styles.map}
      ratio={width / height}
      upright={cover}
      quiet={control.playing}
      toolbar={!cover && toolbar}
      picture={<Country relief={relief} flood={flood} onChoose={setSource} />}
      controls={<LevelSlider label="Пройдено" suffix={'\u00a0км'} control={control} />}
      narration={<RichText text={narrateMail(flood)} />}
    >
      {notes}
    </Scene>
  );
}

function Notes({
  relief,
  cover,
}: {
  readonly relief: Relief;
  readonly cover?: boolean;
}): ReactNode {
  const credit = (
    <Hint>
      Відстані наближені. Карта: <span lang="en">Natural Earth</span>, GeoNames (
      <Link to="/reference/source#map">джерела</Link>).
    </Hint>
  );
  if (cover) return credit;
  return (
    <>
      <Hint>
        Колір показує відстань дорогами; тонкі лінії проведено через кожні{' '}
        {kilometres(contourStep(topOf(relief)))}. Товсті лінії — найкоротші шляхи.
      </Hint>
      {credit}
      <Disclosure summary="Усі відстані списком">
        <ol className={styles.distances}>
          {floodAt(relief, Infinity)
            .under.slice(1)
            .map(({ vertex, weight }) => (
              <li key={vertex}>
                {vertex} — {kilometres(weight)}
              </li>
            ))}
        </ol>
      </Disclosure>
    </>
  );
}
