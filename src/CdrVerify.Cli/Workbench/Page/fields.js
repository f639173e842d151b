// A field on a canvas: contours from above, or a surface that can be turned.
import { widthOf } from './dom.js';
import { brief, roundStep, ticks } from './numbers.js';
import { paint } from './raster.js';

const density = Math.min(2, Math.max(1.5, devicePixelRatio));
export const camera = { turn: 0.28, tilt: 0.42 };

function prepare(canvas, width, height) {
  Object.assign(canvas, { width: width * density, height: height * density });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context.scale(density, density);
  return Object.assign(context, {
    font: '13px system-ui, sans-serif',
    fillStyle: '#22262b',
    strokeStyle: '#b4bbc5',
    textAlign: 'center',
    textBaseline: 'middle',
  });
}

function stroke(context, ...points) {
  context.beginPath();
  points.forEach(([x, y]) => context.lineTo(x, y));
  context.stroke();
}

const marks = (low, high, count) => ticks(low, high, roundStep(low, high, count));
const inPixels = ([x, y, depth = 0]) => [x * density, y * density, depth];

/** True to shape, up to 4 : 1. */
const aspect = ({ x0, x1, y0, y1 }) => Math.min(4, Math.max(0.25, (y1 - y0) / (x1 - x0)));

function contours(canvas, field, domain, scale) {
  const { x0, x1, y0, y1 } = domain, width = widthOf(canvas), room = width - 64;
  const across = room / Math.max(1, aspect(domain)), up = across * aspect(domain), left = 48 + (room - across) / 2, bottom = 10 + up;
  const context = prepare(canvas, width, bottom + 40);
  const place = (x, y) => [left + (x - x0) / (x1 - x0) * across, bottom - (y - y0) / (y1 - y0) * up];
  paint(context, field, field.x.map((x, i) => inPixels(place(x, field.y[i]))), scale, () => 1);
  context.strokeRect(left, 10, across, up);
  marks(x0, x1, across / 55).forEach(x => context.fillText(brief(x), place(x, y0)[0], bottom + 13));
  context.fillText('x', left + across / 2, bottom + 30);
  context.fillText('y', left - 42, bottom - up / 2);
  context.textAlign = 'right';
  marks(y0, y1, up / 55).forEach(y => context.fillText(brief(y), left - 6, place(x0, y)[1]));
}

function surface(canvas, field, domain, scale) {
  const { x0, x1, y0, y1 } = domain, width = widthOf(canvas), height = 0.88 * width, context = prepare(canvas, width, height);
  const across = 1 / Math.max(1, aspect(domain)), deep = across * aspect(domain), size = (width - 76) / Math.hypot(across, deep);
  const [sin, cos, rise, level] = [Math.sin(camera.turn), Math.cos(camera.turn), Math.sin(camera.tilt), Math.cos(camera.tilt)];
  const view = (x, y, u) => {
    const east = ((x - x0) / (x1 - x0) - 0.5) * across, north = ((y - y0) / (y1 - y0) - 0.5) * deep;
    const up = ((u - scale.low) / (scale.high - scale.low) - 0.5) * 0.85;
    const away = east * sin + north * cos;
    return [
      width / 2 + 12 + size * (east * cos - north * sin), height / 2 - 6 - size * (away * rise + up * level), size * (away * level - up * rise),
    ];
  };
  const floor = [[x0, y0], [x1, y0], [x1, y1], [x0, y1]], ground = ([x, y]) => view(x, y, scale.low);
  const leftmost = floor.reduce((a, b) => ground(a)[0] <= ground(b)[0] ? a : b);
  stroke(context, ...[...floor, floor[0]].map(ground));
  stroke(context, ground(leftmost), view(...leftmost, scale.high));
  const nearY = cos > 0 ? y0 : y1, nearX = sin > 0 ? x0 : x1;
  const outX = (nearX - (x0 + x1) / 2) * 0.2 / across, outY = (nearY - (y0 + y1) / 2) * 0.2 / deep;
  const label = (text, x, y) => context.fillText(text, ...ground([x, y]).slice(0, 2));
  [[x0, brief(x0)], [(x0 + x1) / 2, 'x'], [x1, brief(x1)]].forEach(([x, text]) => label(text, x, nearY + outY));
  [[y0, brief(y0)], [(y0 + y1) / 2, 'y'], [y1, brief(y1)]].forEach(([y, text]) => label(text, nearX + outX, y));
  context.textAlign = 'right';
  for (const u of marks(scale.low, scale.high, 5 * level).filter(mark => mark > scale.low + 0.05 * (scale.high - scale.low))) {
    const [x, y] = view(...leftmost, u);
    stroke(context, [x - 4, y], [x, y]);
    context.fillText(brief(u), x - 7, y);
  }
  const points = field.x.map((x, i) => inPixels(view(x, field.y[i], field.values[i]))).map(([x, y, depth]) => [x, y, depth * density]);
  paint(context, field, points, scale, (a, b, c) => {
    const p = points[b].map((value, i) => value - points[a][i]), q = points[c].map((value, i) => value - points[a][i]);
    const normal = [p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2], p[0] * q[1] - p[1] * q[0]];
    return 0.66 + 0.42 * Math.abs(0.35 * normal[0] + 0.6 * normal[1] + 0.72 * normal[2]) / Math.hypot(...normal);
  });
}

export const drawField = (canvas, field, domain, scale) => (field.view === 'Surface' ? surface : contours)(canvas, field, domain, scale);

/** Dragging, or the arrow keys, on any surface inside `area` turns them all. */
export function enableTurning(area, redraw) {
  let frame = 0;
  const turn = (right, down) => {
    camera.turn += right;
    camera.tilt = Math.min(1.5, Math.max(0, camera.tilt + down));
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(redraw);
  };
  const on = (type, handle) => area.addEventListener(type, event => event.target.matches('.turnable') && handle(event));
  on('pointerdown', event => event.target.setPointerCapture(event.pointerId));
  on('pointermove', event => event.buttons && turn(event.movementX / 120, event.movementY / 120));
  on('keydown', event => {
    const move = { ArrowLeft: [-0.15, 0], ArrowRight: [0.15, 0], ArrowUp: [0, -0.1], ArrowDown: [0, 0.1] }[event.key];
    if (move) {
      event.preventDefault();
      turn(...move);
    }
  });
}
