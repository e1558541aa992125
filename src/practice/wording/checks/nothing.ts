// Why a check has nothing to ask on the reader's network.

const because = (nothing: string): { readonly nothing: string } => ({ nothing });

export const NOTHING = {
  tooHeavy: because('Ваги завеликі, щоб рахувати вручну.'),
  noSuchRoute: because('У цій мережі немає шляху, про який ідеться у вправі.'),
  noShore: because('За цих ваг на березі ніколи не стоять дві вершини, тож вибирати немає з чого.'),
  noStep: (step: number) =>
    because(`За цих даних рельєф готовий раніше, ніж настане крок ${step}.`),
  noSum: (step: number) => because(`За цих даних на кроці ${step} не обчислюють жодної суми.`),
  noLowering: (step: number) => because(`За цих даних на кроці ${step} жодна вага не знижується.`),
  noNegative: (from: string, to: string) =>
    because(
      `Для цієї вправи вершина ${to} повинна мати вагу, більшу за нуль, і стати перевіреною до того, як перевірять вершину ${from}.`,
    ),
  noOverflow: because('За цих ваг перші шляхи до всіх вершин закороткі, щоб сягнути 999.'),
  noTies: because('У цій мережі до кожної вершини веде лише один найкоротший шлях.'),
};
