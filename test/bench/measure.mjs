export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

export const round = (value, places = 1) => Number(value.toFixed(places));

export const verdict = (met) => (met ? 'met' : 'MISSED');
