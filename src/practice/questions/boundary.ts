// The greatest or least whole weight of one edge at which a route is the only shortest one.
import * as v from 'valibot';
import { measureRoute, roundWeight } from '../../algorithm';
import { withWeight } from '../../networks/network';
import { edgeName } from '../../text/notation';
import { rich, strong } from '../../text/rich';
import { numberForm } from '../asking/forms';
import { reliefBlock } from '../asking/lessonLinks';
import { Stops } from '../asking/options';
import { joined, unbroken } from '../asking/phrases';
import { question } from '../asking/question';
import { readWhole, type Read } from '../asking/typed';
import { contestOf, repairOf } from '../solving/rivals';
import { change, COMPARE_ROUTES, NO_REPAIR, readWeight, rivalMistakes } from './change';

export const boundary = question<number>()({
  options: v.strictObject({ via: Stops, edge: Stops }),
  about: 'weights',
  rule: rich`Якщо змінити вагу ребра на цю різницю, шляхи зрівняються. А заданий має стати строго коротшим.`,
  lesson: reliefBlock(4),
  mistakes: {
    ...change.mistakes,
    'past-boundary': {
      name: rich`вагу змінено більше, ніж треба`,
      rule: rich`Знайдіть вагу, за якої шляхи зрівняються, і візьміть найближче до неї ціле число, за якого заданий шлях уже коротший.`,
    },
  },
  pose({ setup: { network, unit }, relief }, options) {
    const stops = options.via.split(' ');
    const index = network.edges.findIndex(({ from, to }) => `${from} ${to}` === options.edge);
    const route = measureRoute(relief.graph, stops);
    const repair =
      index >= 0 && !unit && contestOf(network, stops) && repairOf(network, stops, index);
    if (!route || !repair) return NO_REPAIR;

    const { bound, example: right } = repair;
    const edge = network.edges[index];
    const name = joined([edge.from, edge.to]);
    const below = repair.side === 'below';
    const [extreme, ofExtreme] = below ? ['Найбільша', 'найбільшої'] : ['Найменша', 'найменшої'];
    const other = roundWeight(route.length - Math.abs(edge.weight - bound));
    function read(typed: string): Read<number> {
      const whole = readWhole(typed);
      return 'value' in whole ? readWeight(network, index, typed) : whole;
    }
    return {
      title: `${extreme} вага ребра ${edgeName(edge)}`,
      prompt: rich`Змінюємо лише ребро ${strong(name)}. За якої ${strong(ofExtreme)} цілої ваги цього ребра шлях ${strong(unbroken(stops))} буде єдиним найкоротшим між своїми кінцями?`,
      label: rich`Вага ребра ${name}`,
      hint: COMPARE_ROUTES,
      worked: rich`Заданий шлях має протяжність ${route.length}, а найкоротший ${below ? 'без ребра' : 'через ребро'} ${name} — ${other}. Вони зрівняються за ваги ${bound}, тож вага має бути ${below ? 'меншою' : 'більшою'}: ${strong(right)}.`,
      marks: { alternatives: [stops], centres: [stops[0]], targets: stops.slice(-1), lit: [edge] },
      form: numberForm(read, 'weight'),
      right,
      judge(given) {
        const rivals = rivalMistakes(withWeight(network, index, given), stops);
        if (rivals.length > 0 || given === right) return rivals;
        return [
          {
            kinds: ['past-boundary'],
            subject: 'Нова вага',
            fields: ['weight'],
            nudge: rich`За ваги ${given} шлях справді єдиний найкоротший, але годиться й ${below ? 'більша' : 'менша'}. За якої ваги він зрівняється з іншим шляхом?`,
            explanation: rich`Вага ${given} годиться, але ${extreme.toLowerCase()} така ціла вага — ${right}.`,
          },
        ];
      },
    };
  },
});
