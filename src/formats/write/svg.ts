import { drawLegibly, isClear } from '../../networks/picture/crowded';
import { drawNetwork, type Drawing } from '../../networks/picture/drawing';
import { rectOf, viewBoxOf, type Box } from '../../networks/picture/geometry';
import { vertexShape } from '../../networks/picture/vertexShape';
import type { Point } from '../../networks/network';
import type { Setup } from '../../networks/setup';
import { frameOf, isOnMap, UKRAINE_OUTLINE } from '../../networks/ready/ukraineMap';
import { formatNumber } from '../../text/numbers';
import { escapeXml } from './xml';

export interface Picture {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
  /** Some labels were left out. */
  readonly thinned: boolean;
}

/** A picture's room in a report, in pixels. */
const PAGE = { width: 640, height: 460 };
/** Pixels to a unit at which a label is 8 points high. */
const LEAST_SCALE = 0.75;

/** Paper cannot be zoomed or pointed at, so it shows names of these lengths whole where it can. */
const LONGER_NAMES = [40, 30, 24];

/** The network for paper: black on white, with a second ring round the source. It needs no stylesheet. */
export function toSvg(setup: Setup): Picture {
  const { network } = setup;
  return withLongestNames(setup, (longest) => ({
    drawing: { ...drawNetwork(network, 0, false, longest), bounds: frameOf(network, 0, longest) },
    scale: 1,
  }));
}

/** The same, as large as a report's page lets it be. */
export function toPageSvg(setup: Setup): Picture {
  return withLongestNames(setup, (longest) => {
    const frame = frameOf(setup.network, 0, longest);
    const scale = Math.min(PAGE.width / frame.width, PAGE.height / frame.height, 1.15);
    const magnification = Math.max(1, LEAST_SCALE / scale);
    const draw = drawLegibly(setup.network, { frame, magnification, weightDigits: 0, longest });
    return { drawing: draw({}), scale: scale * magnification };
  });
}

/** A longer name must not cost the picture a label, or cover one. */
function withLongestNames(
  setup: Setup,
  draw: (longest?: number) => { drawing: Drawing; scale: number },
): Picture {
  const usual = draw();
  const cut = usual.drawing.vertices.filter(({ name, caption }) => name !== caption);
  for (const longest of LONGER_NAMES) {
    if (!cut.some(({ name }) => name.length <= longest)) continue;
    const { drawing, scale } = draw(longest);
    const shown = {
      ...drawing,
      vertices: drawing.vertices.filter(({ hides }) => !hides),
      roads: drawing.roads.filter(({ hidden }) => !hidden),
    };
    if (isClear(shown) && countHidden(drawing) <= countHidden(usual.drawing)) {
      return pictureOf(setup, drawing, scale);
    }
  }
  return pictureOf(setup, usual.drawing, usual.scale);
}

function countHidden({ roads, vertices, named }: Drawing): number {
  const names = named ? vertices.filter(({ hides }) => hides === 'label') : [];
  return roads.filter(({ hidden }) => hidden).length + names.length;
}

function pictureOf({ network, source, unit }: Setup, drawing: Drawing, scale: number): Picture {
  const { bounds, roads, vertices, named, radius, magnification = 1 } = drawing;
  const rect = (box: Box, style: string): string => {
    const { x, y, width, height } = rectOf(box);
    return `<rect x="${x}" y="${y}" width="${width}" height="${height}" ${style}/>`;
  };
  // Word and LibreOffice ignore dominant-baseline, so the text is lowered by hand.
  const text = ({ x, y }: Point, content: string, style = ''): string =>
    `<text x="${x}" y="${y + 5}"${style}>${escapeXml(content)}</text>`;

  const parts = [
    rect(bounds, 'fill="#fff"'),
    isOnMap(network)
      ? `<path d="${UKRAINE_OUTLINE}" transform="scale(${1 / magnification})" fill="#f4f4f4" stroke="#888"/>`
      : '',
    ...roads.map(
      ({ line, arrow }) =>
        `<path d="${line}" fill="none" stroke="#000" stroke-width="1.3"/>${arrow ? `<path d="${arrow}"/>` : ''}`,
    ),
    ...roads
      .filter(({ hidden }) => !hidden)
      .map(
        ({ label, edge }) =>
          rect(label, 'rx="6" fill="#fff"') + text(label, formatNumber(unit ? 1 : edge.weight)),
      ),
    ...vertices.map((vertex) => {
      const outline = (size: number): string => {
        const { tag, attributes } = vertexShape(vertex, size);
        const written = Object.entries(attributes).map(([name, value]) => `${name}="${value}"`);
        return `<${tag} ${written.join(' ')} fill="#fff" stroke="#000" stroke-width="1.5"/>`;
      };
      const disc = (vertex.name === source ? outline(radius + 3.5) : '') + outline(radius);
      if (named && vertex.hides === 'label') return disc;
      return disc + text(named ? vertex.label : vertex, vertex.caption, ' font-weight="bold"');
    }),
  ];
  const [width, height] = [bounds.width, bounds.height].map((side) => Math.round(side * scale));
  const thinned = countHidden(drawing) > 0;
  const head = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${viewBoxOf(bounds)}" font-family="Arial, sans-serif" font-size="14" text-anchor="middle">`;
  return { svg: `${head}\n${parts.join('\n')}\n</svg>\n`, width, height, thinned };
}
