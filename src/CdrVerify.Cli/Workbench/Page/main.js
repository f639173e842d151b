import { addGroups, byId, html, sentence } from './dom.js';
import { camera, enableTurning } from './fields.js';
import { control, form, limits, read, reveal, showErrors, showMath, write } from './form.js';
import { brief } from './numbers.js';
import { redrawFields, showAnalysis, showSolution } from './results.js';
import { ask, Channel } from './server.js';
import { analyseTable } from './tables.js';

const typingPause = 250;
const menu = await ask('start', {});
const slots = [0, 1, 2, 3].map(slot =>
  html('select', { name: `scheme${slot}`, class: `pen${slot}`, 'aria-label': `Scheme ${slot + 1}` }, new Option('No scheme', '')));
const chosen = () => slots.map(select => select.value);
let shown = null, parseErrors = [], solveError = null, typing = 0, addressing = 0, sliderTarget = null;

const previews = new Channel('preview', answer => {
  showMath(answer.math ?? {});
  parseErrors = Object.entries(answer.errors ?? {}).map(([field, message]) => ({ field, message }));
  complain();
});

const studies = new Channel('converge', answer => showAnalysis(byId('study'), answer, chosen()));

const solves = new Channel('solve', (answer, asked) => {
  solveError = answer.error;
  byId('solution').classList.toggle('stale', Boolean(solveError));
  byId('solution').ariaBusy = !solves.idle;
  complain();
  if (solveError) {
    sliderTarget = null;
    return;
  }
  if (asked.peclet) {
    Object.entries(answer.changed).forEach(([name, text]) => control(name).value = text);
    previews.send(read());
    remember();
  } else if (!sliderTarget) {
    byId('peclet').value = Math.log10(answer.peclet ?? 1e9) || 0;
  }
  sliderTarget = solves.idle ? null : sliderTarget;
  byId('peclet').disabled = !answer.peclet;
  byId('peclet').ariaValueText = byId('peclet-value').value = brief(answer.peclet, 3);
  byId('time').ariaValueText = byId('time-value').value = brief(answer.time ?? 0);
  byId('commands').textContent = answer.commands.join('\n');
  showSolution(shown = answer, chosen());
  if (asked.peclet) {
    performance.measure('slider', { start: Number(asked.moved) });
  }
});

function complain() {
  // The preview names the very field, where the solve may only know its row.
  const unplaced = showErrors([...parseErrors, ...solveError ? [solveError] : []]);
  const count = new Set(chosen().filter(Boolean)).size;
  byId('message').textContent = unplaced.length ? sentence(unplaced[0].message)
    : solveError ? 'Not solved: see the message beside the marked field.'
    : count === 0 ? 'Choose a scheme.'
    : count === 1 && !control('minuend').closest('[hidden]') ? 'Choose a second scheme to see a difference.' : '';
}

/** Browsers limit how often the address may change. */
function remember() {
  clearTimeout(addressing);
  addressing = setTimeout(() => {
    history.replaceState(null, '', `#${new URLSearchParams({ ...read(), turn: camera.turn.toFixed(2), tilt: camera.tilt.toFixed(2) })}`);
  }, 100);
}

function followSchemes() {
  const ids = [...new Set(chosen().filter(Boolean))];
  for (const name of ['of', 'minuend', 'subtrahend']) {
    const select = control(name), before = select.value, options = ids.filter(id => name !== 'subtrahend' || id !== control('minuend').value);
    select.replaceChildren(...options.map(id => new Option(id, id, false, id === before)));
  }
  const degrees = new Set(ids.flatMap(id => id.match(/-p(\d)$/)?.[1] ?? []));
  byId('degree').value = degrees.size === 1 ? [...degrees][0] : '';
}

function solveSoon() {
  clearTimeout(typing);
  byId('solution').ariaBusy = true;
  solves.sendSoon({ ...read(), ...sliderTarget ? { peclet: sliderTarget, moved: String(performance.now()) } : {} });
}

function refresh(pause = 0) {
  sliderTarget = null;
  solves.cancel();
  clearTimeout(typing);
  reveal();
  followSchemes();
  previews.send(read());
  byId('solution').ariaBusy = true;
  typing = setTimeout(solveSoon, pause);
  remember();
}

function forgetStudy() {
  studies.cancel();
  byId('study').replaceChildren();
}

function loadPreset(name) {
  const preset = menu.presets.find(candidate => candidate.name === name);
  if (preset) {
    const kept = Object.entries(read()).filter(([key]) => !control(key).closest?.('#problem') && !/^(cut|time)/.test(key));
    write({ ...Object.fromEntries(kept), ...preset.fields });
  }
}

function restore() {
  const { turn, tilt, ...fields } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  Object.entries({ turn, tilt }).filter(([, angle]) => Number.isFinite(Number(angle))).forEach(([name, angle]) => camera[name] = Number(angle));
  write(fields.dimension ? fields : { ...menu.opening, ...fields });
  if (!fields.dimension) {
    loadPreset(fields.preset);
  }
  forgetStudy();
  refresh();
}

form.addEventListener('submit', event => event.preventDefault());
form.addEventListener('input', ({ target }) => {
  if (target.closest('#drop, #downloads')) {
    remember();
    if (target.closest('#drop .row')) {
      analyseTable();
    }
    return;
  }
  if (target.id === 'peclet' || target.closest('aside, #schemes')) {
    forgetStudy();
  }
  if (target.id === 'peclet' || target.closest('#problem')) {
    byId('preset').value = '';
  }
  if (target.type === 'range') {
    sliderTarget = target.id === 'peclet' ? (10 ** target.value).toPrecision(3) : sliderTarget;
    solveSoon();
    remember();
    return;
  }
  if (target.id === 'preset') {
    loadPreset(target.value);
  } else if (target.id === 'degree') {
    slots.forEach(select => select.value = select.value.replace(/-p\d$/, `-p${target.value}`));
  }
  refresh(target.matches('select, [type=radio], [type=checkbox]') ? 0 : typingPause);
});

byId('converge').addEventListener('click', () => {
  byId('study').replaceChildren(html('p', {}, 'Refining the mesh…'));
  studies.send(read());
});

byId('downloads').querySelectorAll('button').forEach(button => button.addEventListener('click', async () => {
  const { file, name, error } = await ask('download', { ...read(), format: button.value });
  if (error) {
    byId('message').textContent = sentence(error.message);
    return;
  }
  const address = URL.createObjectURL(file);
  html('a', { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}));

// The address holds the form, so the link must not replace it.
byId('skip').addEventListener('click', event => {
  event.preventDefault();
  byId('results').focus();
});

Object.assign(limits, menu.limits);
addGroups(byId('preset'), menu.presets, preset => html('option', { value: preset.name, title: preset.title }, preset.name));
slots.forEach(select => addGroups(select, menu.schemes, scheme => new Option(scheme.id)));
byId('schemes').append(...slots);
enableTurning(byId('solution'), () => {
  redrawFields();
  remember();
});
addEventListener('resize', () => shown && showSolution(shown, chosen()));
addEventListener('hashchange', restore);
restore();
