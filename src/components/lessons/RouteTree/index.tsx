import { interpolateNumber } from 'd3';
import { useState, type ReactNode } from 'react';
import { finalTable, limbsOf, routeTree, type Limb } from '../../../algorithm';
import { reliefOf } from '../../../networks/setup';
import { noWeightSign } from '../../../text/notation';
import { counted, listed } from '../../../text/plural';
import { B, rich, strong, type Rich } from '../../../text/rich';
import { Button, Row } from '../../ui/controls';
import { useGlide } from '../../ui/hooks/useGlide';
import { RichText } from '../../ui/RichText';
import { SetupControls } from '../../views/Player/SetupControls';
import { Scene } from '../../views/Scene';
import { ReliefTable } from '../../views/tables/ReliefTable';
import { VertexSelect } from '../../views/VertexSelect';
import { FoldedWeights } from '../../views/weights/WeightList';
import { useNotebook } from '../Notebook';
import { NotebookStatus } from '../Notebook/Status';
import styles from './styles.module.css';
import { TreePicture } from './TreePicture';

function narrate({ vertex, parent, served }: Limb): Rich {
  const whom =
    served.length === 1
      ? `лише до вершини ${vertex}: це листок дерева`
      : `до ${counted(served.length, ['вершини', 'вершин', 'вершин'])}: ${listed(served)}`;
  return rich`У рядку ${vertex} стоїть ${B('k')} = ${parent}, тому в дереві є ребро ${strong(`${parent}–${vertex}`)}. Ним іде пошта ${whom}.`;
}

/** The B_k column drawn on the page's network, which unfolds into the tree that it is. */
export function RouteTree(): ReactNode {
  const { setup, weights, change } = useNotebook();
  const relief = reliefOf(setup);
  const [unfolded, setUnfolded] = useState(false);
  const [wanted, setWanted] = useState<string | null>(null);
  const unfolding = useGlide(Number(unfolded), interpolateNumber, 1200);

  const table = finalTable(relief);
  const root = routeTree(relief);
  const limbs = limbsOf(root);
  const chosen = limbs.find(({ vertex }) => vertex === wanted) ?? limbs[0];

  return (
    <Scene
      label="Дерево найкоротших шляхів"
      toolbar={<SetupControls setup={setup} onSetup={change} />}
      picture={
        <TreePicture
          network={setup.network}
          table={table}
          root={root}
          limbs={limbs}
          chosen={chosen}
          unfolding={unfolding}
          onChoose={setWanted}
        />
      }
      controls={
        <Row className="screen-only">
          <Button primary className={styles.unfold} onClick={() => setUnfolded(!unfolded)}>
            {unfolded ? 'Згорнути' : 'Розгорнути'}
          </Button>
          <VertexSelect
            label="Рядок"
            vertices={relief.graph.vertices.filter((vertex) => vertex !== setup.source)}
            value={chosen.vertex}
            onChange={setWanted}
          />
        </Row>
      }
      className={styles.scene}
      narration={<RichText text={narrate(chosen)} />}
    >
      <ReliefTable
        caption="Готовий рельєф графа"
        hideCaption
        table={table}
        noWeight={noWeightSign(relief)}
        current={chosen.vertex}
      />
      <FoldedWeights {...weights} />
      <NotebookStatus invitation="Ваги можна змінити в списку." />
    </Scene>
  );
}
