import { svg } from './dom.js';
import { brief, roundStep, ticks } from './numbers.js';

const viridis = [
  [68, 1, 84], [71, 45, 123], [59, 82, 139], [44, 114, 142], [33, 145, 140], [40, 174, 128], [94, 201, 98], [173, 220, 48], [253, 231, 37],
];
const blueToRed = [[33, 102, 172], [146, 197, 222], [247, 247, 247], [244, 165, 130], [178, 24, 43]];

/** Bands of colour between round levels. A signed scale is white at zero. */
export function colourScale([least, most], signed = false) {
  const reach = Math.max(-least, most), stops = signed ? blueToRed : viridis;
  const [from, to] = signed ? [-reach, reach] : [least, most], step = roundStep(from, to, 24);
  // Zero lies inside a signed band, or its contour would trace the noise.
  const low = signed ? -(Math.ceil(reach / step - 0.5) + 0.5) * step : Math.floor(from / step + 1e-3) * step;
  const count = Math.max(1, Math.ceil((to - low) / step - 1e-3));
  const colours = Array.from({ length: count }, (_, band) => {
    const place = (band + 0.5) / count * (stops.length - 1), stop = Math.floor(place);
    return stops[stop].map((channel, c) => channel + (place - stop) * (stops[stop + 1][c] - channel));
  });
  return { low, high: low + count * step, step, colours };
}

export function colourBar({ low, high, colours }, width, quantity) {
  const inner = width - 60, band = inner / colours.length;
  return svg('svg', { width, viewBox: `0 0 ${width} 36`, role: 'img', 'aria-label': `Colours for ${quantity} from ${brief(low)} to ${brief(high)}` },
    ...colours.map((colour, i) => svg('rect', { x: 30 + i * band, width: band + 0.5, height: 14, fill: `rgb(${colour.map(Math.round)})` })),
    ...ticks(low, high, roundStep(low, high, inner / 70)).map(mark =>
      svg('text', { x: 30 + (mark - low) / (high - low) * inner, y: 31 }, brief(mark, 9))));
}
