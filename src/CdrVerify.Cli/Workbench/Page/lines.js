import { html, svg } from './dom.js';
import { brief, extent, roundStep, ticks } from './numbers.js';

function scale(axis, values, from, to, margin) {
  const map = value => value === null ? NaN : axis.logarithmic ? Math.log10(value) : value;
  const [least, most] = extent(values.map(map)), low = least - margin * (most - least), high = most + margin * (most - least);
  const step = roundStep(low, high, Math.abs(to - from) / 65);
  let marks = ticks(low, high, axis.logarithmic ? Math.max(1, step) : step).map(mark => axis.logarithmic ? 10 ** mark : mark);
  if (axis.logarithmic && marks.length < 3) {
    marks = ticks(low - 1, high, 1).flatMap(power => [1, 2, 5].map(factor => factor * 10 ** power))
      .filter(mark => map(mark) >= low && map(mark) <= high);
  }
  return { marks, at: value => from + (map(value) - low) / (high - low) * (to - from) };
}

function curve(series, pen, x, y) {
  const points = series.x.map((value, i) => [x.at(value), y.at(series.y[i]), series.errorBars?.[i] ?? 0, series.y[i]])
    .filter(point => point.every(Number.isFinite));
  return [
    ...series.style === 'Markers' ? [] : [svg('polyline', { class: `curve ${pen}`, points: points.map(point => point.slice(0, 2)).join(' ') })],
    ...series.style.endsWith('Markers') ? points.map(([cx, cy]) => svg('circle', { class: pen, cx, cy, r: 4 })) : [],
    ...points.filter(point => point[2])
      .map(([cx, , bar, value]) => svg('path', { class: 'frame', d: `M${cx},${y.at(value - bar)}V${y.at(value + bar)}` })),
  ];
}

/** A line figure with its key. `slots` are the chosen schemes, which keep their colours; `range` keeps the axis still over time. */
export function lineChart(figure, width, slots = [], range = []) {
  const height = Math.min(420, Math.max(260, width * 0.5)), left = 76, right = width - 16, top = 8, bottom = height - 44;
  const bars = figure.series.flatMap(series => series.errorBars?.flatMap((bar, i) => [series.y[i] - bar, series.y[i] + bar]) ?? []);
  const x = scale(figure.x, figure.series.flatMap(series => series.x), left, right, figure.x.logarithmic || bars.length ? 0.05 : 0);
  const y = scale(figure.y, [...figure.series.flatMap(series => series.y), ...bars, ...range], bottom, top, 0.05);
  const names = figure.series.map(series => series.label.replace(', extrapolated', '')), order = [...new Set(names)];
  const pens = figure.series.map((series, i) =>
    series.style === 'Reference' ? 'reference' : `pen${(slots.includes(names[i]) ? slots : order).indexOf(names[i]) % 4}`);
  const sample = (series, pen) => svg('svg', { width: 34, height: 10 },
    series.style === 'Markers' ? svg('circle', { class: pen, cx: 28, cy: 5, r: 4 }) : svg('path', { class: `curve ${pen}`, d: 'M0,5H34' }));
  return html('div', {},
    html('div', { class: 'key' }, html('b', {}, figure.title),
      ...figure.series.map((series, i) => html('span', {}, sample(series, pens[i]), series.label))),
    svg('svg', { width, viewBox: `0 0 ${width} ${height}`, role: 'img', 'aria-label': figure.title },
      ...x.marks.flatMap(mark => [
        svg('path', { class: 'grid', d: `M${x.at(mark)},${top}V${bottom}` }), svg('text', { x: x.at(mark), y: bottom + 19 }, brief(mark, 9))]),
      ...y.marks.flatMap(mark => [
        svg('path', { class: 'grid', d: `M${left},${y.at(mark)}H${right}` }),
        svg('text', { class: 'end', x: left - 7, y: y.at(mark) + 5 }, brief(mark, 9))]),
      svg('rect', { class: 'frame', x: left, y: top, width: right - left, height: bottom - top }),
      svg('text', { x: (left + right) / 2, y: height - 5 }, figure.x.label),
      svg('text', { transform: `translate(13,${(top + bottom) / 2}) rotate(-90)` }, figure.y.label),
      ...figure.series.flatMap((series, i) => curve(series, pens[i], x, y))));
}
