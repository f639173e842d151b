// The form as pairs of a name and a text: the same pairs go to the server and into the address.
import { byId, html, sentence } from './dom.js';

export const form = byId('form');
export const control = name => form.elements.namedItem(name);
const sides = ['left', 'right', 'bottom', 'top'];
const parts = ['kind', 'value', 'alpha', 'where'];
const symbols = { dirichlet: 'u', neumann: 'k ∂u/∂n', robin: 'k ∂u/∂n + αu' };
export const limits = { rules: 1, bytes: 0 };

export const read = () => Object.fromEntries([...new FormData(form)].filter(([, value]) => value !== ''));

export function write(fields) {
  byId('sides').replaceChildren(...sides.map(side => sideRows(side, fields)));
  form.reset();
  for (const [name, value] of Object.entries(fields)) {
    const target = control(name);
    if (target && target.type !== 'file' && target.type !== 'button') {
      if (['minuend', 'subtrahend', 'of'].includes(name)) {
        target.replaceChildren(new Option(value));
      }
      target[target.type === 'checkbox' ? 'checked' : 'value'] = value;
    }
  }
  reveal();
}

function sideRows(side, fields) {
  let count = 1;
  while (count < limits.rules && fields[`${side}.${count}.kind`]) {
    count++;
  }
  const rows = Array.from({ length: count }, (_, index) => ruleRows(side, index, count, fields));
  return html('div', sides.indexOf(side) > 1 ? { 'data-when': 'plane' } : {}, ...rows.flat());
}

function ruleRows(side, index, count, fields) {
  const rule = `${side}.${index}`, title = count > 1 ? `${side}, part ${index + 1}` : side, last = index === count - 1;
  const input = (part, label, more) => html('input', { name: `${rule}.${part}`, 'aria-label': `${title}: ${label}`, ...more });
  const action = last ? `Split the ${side} side` : `Remove ${title}`;
  const button = html(
    'button', { type: 'button', id: `${rule}.button`, title: action, 'aria-label': action, 'data-when': 'plane' }, last ? '+' : '−');
  button.disabled = last && count === limits.rules;
  button.addEventListener('click', () => changeRules(side, index, count));
  const kind = html('select', { name: `${rule}.kind`, 'aria-label': `${title}: kind` },
    ...Object.keys(symbols).map(name => new Option(sentence(name), name)));
  return [
    html('div', { class: 'row' }, html('span', {}, index ? 'otherwise' : sentence(side)),
      kind, input('value', 'value', { placeholder: '0' }), button),
    html('div', { class: 'row', 'data-robin': rule }, html('span', {}, 'with α'), input('alpha', 'alpha', { 'data-symbol': 'α' })),
    ...last && !fields[`${rule}.where`] ? []
      : [html('div', { class: 'row' }, html('span', {}, 'where'), input('where', 'where', { placeholder: 'x < 0.5' }))],
  ];
}

/** The last rule is repeated, to be given a region; any other is removed. */
function changeRules(side, index, count) {
  const fields = read();
  const rules = Array.from({ length: count }, (_, i) => parts.map(part => fields[`${side}.${i}.${part}`] ?? ''));
  rules.splice(index, 1, ...index === count - 1 ? [rules[index], rules[index]] : []);
  for (let i = 0; i <= count; i++) {
    parts.forEach((part, p) => fields[`${side}.${i}.${part}`] = rules[i]?.[p] ?? '');
  }
  write(fields);
  (control(`${side}.${index}.where`) ?? control(`${side}.${index}.value`)).focus();
  document.activeElement.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Shows only the controls that apply. */
export function reveal() {
  const fields = read(), plane = fields.dimension !== '1', view = plane && fields.view;
  const holds = {
    plane,
    transient: Boolean(fields.end?.trim()),
    cut: view === 'cut',
    difference: view === 'difference',
    panels: ['contours', 'surface'].includes(view),
  };
  document.querySelectorAll('[data-when]').forEach(node => node.hidden = !holds[node.dataset.when]);
  document.querySelectorAll('[data-robin]').forEach(node => node.hidden = fields[`${node.dataset.robin}.kind`] !== 'robin');
}

const slot = (row, kind) => row.querySelector(`.${kind}`) ?? row.appendChild(html('div', { class: kind }));

/** A plain number, or a field's own symbol, says no more when it is typeset. */
export function showMath(math) {
  form.querySelectorAll('.typeset').forEach(node => node.replaceChildren());
  for (const [name, markup] of Object.entries(math)) {
    const input = control(name);
    if (input && !input.hidden && !/^\s*-?[\d.]+\s*$/.test(input.value) && input.value !== input.dataset.symbol) {
      const symbol = name.endsWith('.value') ? symbols[control(name.replace('value', 'kind')).value] : input.dataset.symbol;
      const formula = new DOMParser().parseFromString(markup, 'application/xml').documentElement;
      slot(input.closest('.row'), 'typeset').append(html('span', {}, html('i', {}, symbol ?? ''), symbol ? ' = ' : '', formula));
    }
  }
}

/** Puts each message beside its field, and returns those that have none. */
export function showErrors(errors) {
  form.querySelectorAll('.row .error').forEach(node => node.remove());
  form.querySelectorAll('[aria-invalid]').forEach(node => ['aria-invalid', 'aria-describedby'].forEach(name => node.removeAttribute(name)));
  return errors.filter(({ field, message }) => {
    const input = field && control(field), row = input?.closest?.('.row');
    if (row && !input.closest('[hidden]') && !row.querySelector('.error')) {
      row.append(html('div', { class: 'error', id: `${field}-error`, role: 'alert' }, sentence(message)));
      input.setAttribute('aria-invalid', 'true');
      input.setAttribute('aria-describedby', `${field}-error`);
    }
    return !row;
  });
}
