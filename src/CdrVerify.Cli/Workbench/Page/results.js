import { colourBar, colourScale } from './colours.js';
import { byId, html, sentence, widthOf } from './dom.js';
import { drawField } from './fields.js';
import { lineChart } from './lines.js';
import { brief, extent } from './numbers.js';

let drawings = [];

export const redrawFields = () => drawings.forEach(draw => draw());

function canvasFor(field, domain, scale) {
  const turnable = field.view === 'Surface';
  const canvas = html('canvas', {
    role: 'img',
    'aria-label': `${field.view} of ${field.title}${turnable ? '. The arrow keys turn it.' : ''}`,
    ...turnable ? { class: 'turnable', tabindex: 0 } : {},
  });
  drawings.push(() => drawField(canvas, field, domain, scale));
  return canvas;
}

function measures(run, peclet) {
  const errors = Object.entries({ l2: 'L2 error', h1: 'H1 error', max: 'max error' }).filter(([norm]) => Number.isFinite(run.errors?.[norm]));
  const entries = [
    ['cell Pe', brief(peclet, 3)], ['minimum', brief(run.min, Math.abs(run.min) < 0.01 ? 3 : 5)], ['maximum', brief(run.max, 5)],
    ...errors.map(([norm, name]) => [name, brief(run.errors[norm], 3)]), ['time', `${brief(1000 * run.seconds, 2)} ms`],
  ];
  return html('dl', {}, ...entries.map(([name, text]) => html('div', {}, html('dt', {}, name), html('dd', { 'data-measure': name }, text))));
}

export function showSolution({ runs, shared, domain, peclet, time }, slots) {
  const width = widthOf(byId('solution')), range = runs.flatMap(run => run.range ?? []);
  const scale = colourScale(extent(range)), barWidth = Math.min(width, 560);
  const ownScales = byId('own-scales').checked, scaleOf = run => ownScales ? colourScale(extent(run.range)) : scale;
  drawings = [];
  byId('runs').replaceChildren(...runs.map(run => html('article', { class: `pen${slots.indexOf(run.id)}`, 'data-scheme': run.id },
    html('h3', {}, run.id), html('p', {}, run.description),
    ...run.field ? [canvasFor(run.field, domain, scaleOf(run))] : [],
    ...run.field && ownScales ? [colourBar(scaleOf(run), 260, 'u')] : [],
    run.failure ? html('div', { class: 'error' }, run.failure) : measures(run, peclet))));
  byId('scale').replaceChildren(...runs.some(run => run.field) && !ownScales ? [colourBar(scale, barWidth, 'u')] : []);
  if (shared?.triangles) {
    const signed = colourScale(extent(shared.values), true), largest = shared.values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    byId('shared').replaceChildren(
      html('h3', {}, `${shared.title}: at most ${brief(largest, 3)}`),
      canvasFor(shared, domain, signed), colourBar(signed, barWidth, 'the difference'));
  } else {
    byId('shared').replaceChildren(...shared ? [lineChart(shared, width, slots, time === null ? [] : range)] : []);
  }
  redrawFields();
}

export function showAnalysis(target, { error, figure, table, remarks, commands }, slots) {
  if (error) {
    target.replaceChildren(html('p', { class: 'error' }, error.message));
    return;
  }
  const row = (tag, texts) => html('tr', {}, ...texts.map(text => html(tag, {}, text)));
  target.replaceChildren(
    ...remarks.map(({ verdict, text }) => html('p', {}, ...verdict ? [html('b', { class: `verdict ${verdict}` }, sentence(verdict))] : [], text)),
    lineChart(figure, Math.min(760, widthOf(target)), slots),
    html('div', { class: 'scroll', tabindex: 0 }, html('table', { 'aria-label': table.title },
      html('thead', {}, row('th', table.columns)), html('tbody', {}, ...table.rows.map(entries => row('td', entries.map(entry => entry.text)))))),
    html('pre', {}, ...commands.map(command => `${command}\n`)));
}
