// cspell:ignore иант откуда отправ куда назнач расстоян длина направлен
/** What columns and fields are called, in Ukrainian, English and Russian. */
export const HEADINGS = {
  from: /^(from|source|src|start|u|звідки|від|з|із|поч.*|відправ.*|откуда|от|из|нач.*|отправ.*)$/i,
  to: /^(to|target|dst|dest.*|end|v|куди|до|кін.*|признач.*|куда|кон(ец|еч).*|назнач.*)$/i,
  weight:
    /^((edge )?weight|w|dist.*|len(gth)?|cost|km|ваг[аи].*|відстан.*|протяжн.*|довжин.*|км|вес|расстоян.*|длина.*)$/i,
  direction: /^(рух|напрям.*|направлен.*|direction|directed|one[-_ ]?way)$/i,
  edge: /^(ребр[оа]|дуг[аи]|edges?|arcs?)$/i,
  variant: /^((№ ?)?вар(іант|иант|\.).*|variant.*)$/i,
  /** A row's number, which is never a weight. */
  serial: /^(|№.*|#|id|n|no\.?|index|key|номер.*|код.*)$/i,
};

const VARIANT = /^(?:(?:вар\S*|в|variant|v)[-. №]*)?(\d+)$/i;

/** Whether the row heads the edges' ends, and then a column of weights for each variant. */
export function headsVariants(cells: readonly string[]): boolean {
  const first = cells.findIndex((cell) => VARIANT.test(cell));
  const numbers = cells.slice(first).map((cell) => Number(VARIANT.exec(cell)?.[1]));
  const { from, to, edge, variant, serial } = HEADINGS;
  return (
    first > 0 &&
    numbers.length > 1 &&
    numbers.every((number, at) => number === numbers[0] + at) &&
    cells
      .slice(0, first)
      .every((cell) => [from, to, edge, variant, serial].some((each) => each.test(cell)))
  );
}

/** Whether the row can only be the headings of a list of edges. */
export function headsEdges(cells: readonly string[]): boolean {
  const has = (heading: RegExp): boolean => cells.some((cell) => heading.test(cell));
  const hasEnds = has(HEADINGS.edge) || (has(HEADINGS.from) && has(HEADINGS.to));
  return hasEnds && (headsVariants(cells) || (has(HEADINGS.weight) && !has(/^[\d.,]+$/)));
}
