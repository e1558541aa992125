// The edges of the tree that the B_k column describes.
import * as v from 'valibot';
import { finalTable, treeEdges } from '../../algorithm';
import { edgeName } from '../../text/notation';
import { listed } from '../../text/plural';
import { B, rich, strong } from '../../text/rich';
import { pickField } from '../asking/fields';
import { picksForm } from '../asking/forms';
import { question } from '../asking/question';
import type { Mistake } from '../asking/turn';

const MISSED: Mistake<'missed-edge'> = {
  kinds: ['missed-edge'],
  subject: 'Позначено не все',
  fields: ['picked'],
  nudge: rich`Чи кожен рядок із заповненою клітинкою ${B('k')} дав своє ребро?`,
};

const spare = (edge: string): Mistake<'spare-edge'> => ({
  kinds: ['spare-edge'],
  subject: `Ребро ${edge} зайве`,
  fields: [pickField(edge)],
  nudge: rich`Жоден його кінець не є попередньою вершиною для іншого. Що стоїть у їхніх рядках у стовпці ${B('k')}?`,
});

export const tree = question<readonly string[]>()({
  options: v.strictObject({}),
  rule: rich`Кожен рядок, де є ${B('k')}, дає одне ребро: між його вершиною та її ${B('k')}.`,
  mistakes: {
    'spare-edge': { name: rich`зайве ребро в дереві шляхів` },
    'missed-edge': { name: rich`пропущене ребро дерева шляхів` },
  },
  pose({ setup, relief }) {
    const all = setup.network.edges.map(edgeName);
    const right = all.filter((_, at) => treeEdges(relief).includes(at));
    return {
      prompt: rich`Намалюйте дерево шляхів: позначте всі його ребра.`,
      hint: rich`Візьміть будь-який рядок. Яке ребро з’єднує його вершину з її ${B('k')}?`,
      worked: rich`По одному ребру на кожну вершину, крім кореня: ${strong(listed(right))}.`,
      table: finalTable(relief),
      form: picksForm('edges', all),
      right,
      judge: (picked) => [
        ...picked.filter((edge) => !right.includes(edge)).map(spare),
        ...(right.every((edge) => picked.includes(edge)) ? [] : [MISSED]),
      ],
    };
  },
});
