// What a first slip in a lesson's own question is told. Each claim holds wherever its slip fits.
import { B, rich, type Rich } from '../../../text/rich';
import type { ValueFacts, ValueSlip } from '../../grading/values';

const QUESTIONS: Record<ValueSlip, Rich> = {
  'counted-edges': rich`Ви порахували ребра цього шляху. А які їхні ваги?`,
  'one-edge': rich`Ви взяли вагу лише одного ребра. А скільки ребер у шляху?`,
  flooded: rich`Вона вже під водою. Які вершини ще стоять на березі?`,
  'off-shore': rich`Вона ще не на березі: жоден її сусід не під водою. До яких вершин вода вже тече?`,
  'higher-on-shore': rich`Вона на березі, але не найнижча. Яке число в дужках найменше серед сухих вершин?`,
  'wrong-first-stop': rich`Ви почали не з кінцевої вершини. Який рядок читають першим?`,
  'wrong-last-stop': rich`Ви зупинилися не в початковій вершині. Коли блок 5 завершує роботу?`,
  'left-the-column': rich`Що стоїть у її рядку у стовпці ${B('k')}?`,
  'edges-for-transfers': rich`Ви порахували ребра цього шляху. А де саме пошту перевантажують?`,
  'ends-for-transfers': rich`Ви порахували всі вершини шляху. Чи всі вони проміжні?`,
  'checked-the-last': rich`Ви назвали кількість усіх вершин. Чи треба перевіряти останню?`,
  'went-on': rich`Шляхи до всіх вершин знайдуться раніше. Коли остання з них дістане вагу?`,
  'stopped-early': rich`Шляхи до всіх вершин тоді вже будуть. Але чи досить цього за різних ваг ребер?`,
  'stopped-unreached': rich`Після цього кроку ще залишиться вершина без шляху. Чи можна тоді зупинятися?`,
  'off-route': rich`Вона не лежить на виділеному шляху. Через які вершини він проходить?`,
  'still-afloat': rich`Вона вже має позначку *. Де на шляху вперше трапляється вершина без позначки?`,
  'further-ashore': rich`Шлях вийшов на берег раніше. Яка його вершина перша без позначки *?`,
  'sign-lost': rich`Так вийшло б із додатною вагою. А який знак має вага цього ребра?`,
  'old-weight': rich`Це вага, яку вершина вже має. А що дає сума через нове ребро?`,
  'past-999': rich`Суму обчислено правильно. Але чи менша вона за 999, як вимагає блок 4?`,
  'spare-edge': rich`Жоден його кінець не є попередньою вершиною для іншого. Що стоїть у їхніх рядках у стовпці ${B('k')}?`,
  'missed-edge': rich`Чи кожен рядок із заповненою клітинкою ${B('k')} дав своє ребро?`,
  'load-without-end': rich`Цього замало. Чи врахували ви вершину, до якої веде це ребро?`,
  'load-as-weight': rich`Це вага ребра. А до скількох вершин ним везуть пошту?`,
  'one-route': rich`Стільки шляхів зберігає таблиця. Чи немає інших такої самої протяжності?`,
  'counted-last-edges': rich`Стількома ребрами ці шляхи входять у вершину. А скільки шляхів проходить кожним із цих ребер?`,
};

export function valuePlace({ of, given }: ValueFacts): string {
  const places = {
    number: 'Поки що неправильно',
    vertex: 'Це не та вершина',
    edge: `Ребро ${given} зайве`,
    route: 'Шлях поки що не той',
    omission: 'Позначено не все',
  };
  return places[of];
}

export function valueNudge({ slip, given }: ValueFacts): Rich {
  const parting = rich`Після вершини ${given} ваш запис розходиться з таблицею. `;
  return slip ? rich`${slip === 'left-the-column' ? parting : []}${QUESTIONS[slip]}` : [];
}
