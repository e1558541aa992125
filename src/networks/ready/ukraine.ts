import { scaleLinear } from 'd3';
import type { Network, Point } from '../network';

/** Shown wherever the network is. */
const UKRAINE_CAVEAT =
  'Відстані наближені й призначені лише для навчання: кожна — медіана двох-трьох неофіційних ' +
  'таблиць без дати, округлена до 10 км. Це не схема нинішніх поштових маршрутів. ' +
  'Координати: GeoNames, CC BY 4.0.';

/** Whether a network is this one, or was edited from it. */
export function isUkraine({ edges }: Network): boolean {
  const kept = ROADS.filter(([a, b, km]) =>
    edges.some(({ from, to, weight }) => from === a && to === b && weight === km),
  );
  return kept.length > ROADS.length / 2;
}

export function caveatFor(network: Network): string | null {
  return isUkraine(network) ? UKRAINE_CAVEAT : null;
}

const CENTRES: readonly (readonly [name: string, lat: number, lon: number])[] = [
  ['Вінниця', 49.23, 28.47],
  ['Дніпро', 48.47, 35.04],
  ['Донецьк', 48.02, 37.8],
  ['Житомир', 50.26, 28.68],
  ['Запоріжжя', 47.85, 35.12],
  ['Івано-Франківськ', 48.92, 24.71],
  ['Київ', 50.45, 30.52],
  ['Кропивницький', 48.51, 32.27],
  ['Луганськ', 48.57, 39.31],
  ['Луцьк', 50.76, 25.35],
  ['Львів', 49.84, 24.02],
  ['Миколаїв', 46.98, 31.99],
  ['Одеса', 46.49, 30.74],
  ['Полтава', 49.59, 34.55],
  ['Рівне', 50.62, 26.24],
  ['Сімферополь', 44.96, 34.11],
  ['Суми', 50.92, 34.8],
  ['Тернопіль', 49.55, 25.59],
  ['Ужгород', 48.62, 22.29],
  ['Харків', 49.98, 36.25],
  ['Херсон', 46.64, 32.61],
  ['Хмельницький', 49.42, 26.98],
  ['Черкаси', 49.44, 32.06],
  ['Чернівці', 48.29, 25.93],
  ['Чернігів', 51.51, 31.29],
];

const ROADS: readonly (readonly [from: string, to: string, km: number])[] = [
  ['Вінниця', 'Житомир', 130],
  ['Вінниця', 'Кропивницький', 320],
  ['Вінниця', 'Одеса', 430],
  ['Вінниця', 'Хмельницький', 120],
  ['Дніпро', 'Донецьк', 250],
  ['Дніпро', 'Запоріжжя', 80],
  ['Дніпро', 'Кропивницький', 270],
  ['Дніпро', 'Миколаїв', 340],
  ['Дніпро', 'Полтава', 200],
  ['Дніпро', 'Харків', 210],
  ['Донецьк', 'Запоріжжя', 230],
  ['Донецьк', 'Луганськ', 150],
  ['Донецьк', 'Харків', 340],
  ['Житомир', 'Київ', 140],
  ['Житомир', 'Рівне', 190],
  ['Житомир', 'Хмельницький', 200],
  ['Запоріжжя', 'Сімферополь', 370],
  ['Запоріжжя', 'Херсон', 290],
  ['Івано-Франківськ', 'Львів', 140],
  ['Івано-Франківськ', 'Тернопіль', 130],
  ['Івано-Франківськ', 'Ужгород', 280],
  ['Івано-Франківськ', 'Чернівці', 140],
  ['Київ', 'Одеса', 480],
  ['Київ', 'Полтава', 340],
  ['Київ', 'Суми', 340],
  ['Київ', 'Черкаси', 190],
  ['Київ', 'Чернігів', 150],
  ['Кропивницький', 'Миколаїв', 180],
  ['Кропивницький', 'Полтава', 250],
  ['Кропивницький', 'Черкаси', 130],
  ['Луганськ', 'Харків', 330],
  ['Луцьк', 'Львів', 150],
  ['Луцьк', 'Рівне', 70],
  ['Луцьк', 'Тернопіль', 160],
  ['Львів', 'Тернопіль', 130],
  ['Львів', 'Ужгород', 260],
  ['Миколаїв', 'Одеса', 130],
  ['Миколаїв', 'Херсон', 70],
  ['Полтава', 'Суми', 190],
  ['Полтава', 'Харків', 140],
  ['Полтава', 'Черкаси', 280],
  ['Рівне', 'Тернопіль', 160],
  ['Рівне', 'Хмельницький', 190],
  ['Сімферополь', 'Херсон', 270],
  ['Суми', 'Харків', 190],
  ['Суми', 'Чернігів', 340],
  ['Тернопіль', 'Хмельницький', 110],
  ['Тернопіль', 'Чернівці', 180],
  ['Хмельницький', 'Чернівці', 190],
];

// An equirectangular map, true to scale at the country's middle latitude. At this size the
// closest pair of centres, Миколаїв and Херсон, has room for a weight between them.
const UNITS_PER_DEGREE = 106;
const MIDDLE_LATITUDE = (48.5 * Math.PI) / 180;

const eastward = scaleLinear([22, 23], [0, UNITS_PER_DEGREE * Math.cos(MIDDLE_LATITUDE)]);
const southward = scaleLinear([52, 51], [0, UNITS_PER_DEGREE]);

/** This projection is two linear scales, which spares a lesson the weight of d3-geo. */
export function project(lat: number, lon: number): Point {
  return { x: Math.round(eastward(lon)), y: Math.round(southward(lat)) };
}

/** Ukraine's 25 regional centres at their true positions, with road distances in kilometres. */
export const UKRAINE: Network = {
  places: CENTRES.map(([name, lat, lon]) => ({ name, ...project(lat, lon) })),
  edges: ROADS.map(([from, to, weight]) => ({ from, to, weight })),
};
