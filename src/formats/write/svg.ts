import { drawNetwork } from '../../networks/drawing';
import { rectOf, viewBoxOf, type Box } from '../../networks/geometry';
import type { Point } from '../../networks/network';
import type { Setup } from '../../networks/setup';
import { formatNumber } from '../../text/numbers';
import { escapeXml } from './xml';

export interface Picture {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

/** The network for paper: black on white, with the source shaded. It needs no stylesheet. */
export function toSvg({ network, source, unit }: Setup): Picture {
  const { bounds, roads, vertices, named, radius } = drawNetwork(network, 0);
  const rect = (box: Box, style: string): string => {
    const { x, y, width, height } = rectOf(box);
    return `<rect x="${x}" y="${y}" width="${width}" height="${height}" ${style}/>`;
  };
  // Word and LibreOffice ignore dominant-baseline, so the text is lowered by hand.
  const text = ({ x, y }: Point, content: string, style = ''): string =>
    `<text x="${x}" y="${y + 5}"${style}>${escapeXml(content)}</text>`;

  const parts = [
    rect(bounds, 'fill="#fff"'),
    ...roads.map(
      ({ line, arrow }) =>
        `<path d="${line}" fill="none" stroke="#000" stroke-width="1.3"/>${arrow ? `<path d="${arrow}"/>` : ''}`,
    ),
    ...roads.map(
      ({ label, edge }) =>
        rect(label, 'rx="6" fill="#fff"') + text(label, formatNumber(unit ? 1 : edge.weight)),
    ),
    ...vertices.map((vertex) => {
      const disc = `<circle cx="${vertex.x}" cy="${vertex.y}" r="${radius}" fill="${vertex.name === source ? '#ffd166' : '#fff'}" stroke="#000" stroke-width="1.5"/>`;
      return disc + text(named ? vertex.label : vertex, vertex.name, ' font-weight="bold"');
    }),
  ];
  const { width, height } = bounds;
  const head = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${viewBoxOf(bounds)}" font-family="Arial, sans-serif" font-size="14" text-anchor="middle">`;
  return { svg: `${head}\n${parts.join('\n')}\n</svg>\n`, width, height };
}
