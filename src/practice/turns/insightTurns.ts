import { finalTable, tableAfter } from '../../algorithm';
import { reliefOf, type Setup } from '../../networks/setup';
import { formatRoute } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { readNumber, readStops } from '../grading/entries';
import { finalWeights, gradeDepots, gradeFinalWeights, leadOf, reachesOf } from '../grading/picks';
import type { Depots, Trip } from '../grading/subjects';
import { bestRoute, gradeTrip } from '../grading/trip';
import type { Ground } from '../kinds/kind';
import { depotsText, finalText, tripText } from '../wording/insightText';
import { NO_ROUTE, NOTHING_PICKED, pickedIn, picksOf } from './fields';
import { placing, Reading, type Answer, type Question, type Turn } from './turn';
import type { Insight } from '../variants/insight';

type Titled = Question & Pick<Turn, 'title' | 'place'>;
type InsightTask = Ground & Insight;

export function* insightTurns(task: InsightTask): Generator<Turn, void, Answer> {
  const questions = [
    finalQuestion(task.setup, task.step),
    ...task.trips.map((trip) => tripQuestion(task.setup, trip)),
    depotsQuestion(task),
  ];
  for (const [at, question] of questions.entries()) {
    yield { ...placing('Запитання', at, questions.length), ...question };
  }
}

export function finalQuestion(setup: Setup, step: number): Titled {
  const table = tableAfter(reliefOf(setup), step);
  return {
    form: 'pick',
    ...finalText(step, table),
    table,
    marks: {},
    blank: {},
    solution: picksOf(finalWeights(table)),
    judge(answer) {
      const picked = pickedIn(answer, table);
      return picked.length > 0 ? { findings: gradeFinalWeights(table, picked) } : NOTHING_PICKED;
    },
  };
}

export function tripQuestion(setup: Setup, trip: Trip): Titled {
  const relief = reliefOf(setup);
  const right = bestRoute(setup, trip);
  const closed = 'closed' in trip ? trip.closed : undefined;
  return {
    form: closed ? 'detour' : 'route',
    ...tripText(relief, trip, right),
    table: finalTable(relief),
    marks: {
      centres: [setup.source],
      targets: [trip.destination],
      picked: 'via' in trip ? [trip.via] : [],
      closed,
    },
    blank: {},
    inHand: 'route',
    solution: right
      ? { route: formatRoute(right, false), length: formatNumber(right.length) }
      : NO_ROUTE,
    judge(answer) {
      if (closed && answer.none) return { findings: gradeTrip(setup, trip, null) };
      const reading = new Reading(answer);
      const stops = reading.field('route', (typed) => readStops(relief.graph, typed), []);
      const length = reading.field('length', readNumber, 0);
      return reading.verdict(() =>
        gradeTrip(setup, trip, { stops: stops.map(({ vertex }) => vertex), length }),
      );
    },
  };
}

function depotsQuestion({ setup, relief, depot }: InsightTask): Titled {
  const table = finalTable(relief);
  const depots: Depots = [setup.source, depot];
  const served = reachesOf(relief.graph, depots).filter((reach) => leadOf(reach) > 0);
  return {
    form: 'pick',
    ...depotsText(depots, served),
    table,
    marks: { centres: depots, picked: [depot] },
    blank: {},
    solution: picksOf(served.map(({ vertex }) => vertex)),
    judge(answer) {
      const picked = pickedIn(answer, table);
      return picked.length > 0
        ? { findings: gradeDepots(relief.graph, depots, picked) }
        : NOTHING_PICKED;
    },
  };
}
