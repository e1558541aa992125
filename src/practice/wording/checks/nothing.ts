// Why a check has nothing to ask on the reader's network.

const because = (nothing: string): { readonly nothing: string } => ({ nothing });

export const NOTHING = {
  tooHeavy: because('Ваги завеликі, щоб рахувати вручну.'),
  unitWeights: because('Ця вправа — про зміну ваги, а зараз усі ваги дорівнюють 1.'),
  noSuchRoute: because('У цій мережі немає шляху, про який ідеться у вправі.'),
  alreadyShortest: because('За цих ваг шлях із вправи вже єдиний найкоротший.'),
  noRepair: because('За цих ваг зміна одного ребра не зробить шлях із вправи найкоротшим.'),
  noShore: because('За цих ваг на березі ніколи не стоять дві вершини, тож вибирати немає з чого.'),
  allReached: because('На цьому кроці шляхи до всіх вершин уже знайдено.'),
  noNeighbours: because('Після кроку 1 жодна перевірна вершина не має неперевірених сусідів.'),
  noContest: because('За цих ваг до жодної вершини не знаходять другого шляху.'),
  noLowering: because('За цих ваг після кроку 1 жодна вага не знижується.'),
  noNegative: (from: string, to: string) =>
    because(
      `Для цієї вправи вершина ${to} повинна мати вагу, більшу за нуль, і стати перевіреною до того, як перевірять вершину ${from}.`,
    ),
  noOverflow: because('За цих ваг перші шляхи до всіх вершин закороткі, щоб сягнути 999.'),
  noTies: because('У цій мережі до кожної вершини веде лише один найкоротший шлях.'),
};
