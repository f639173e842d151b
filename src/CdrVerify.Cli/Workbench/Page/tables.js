import { byId } from './dom.js';
import { limits, read } from './form.js';
import { showAnalysis } from './results.js';
import { Channel } from './server.js';

const channel = new Channel('table', answer => showAnalysis(byId('table'), answer));
let table = null;

export function analyseTable() {
  if (table) {
    channel.send({ ...read(), ...table });
  }
}

async function take(file) {
  // Base64 adds a third, and the form needs some room too.
  const most = 0.7 * limits.bytes;
  table = null;
  channel.cancel();
  try {
    if (file.size > most) {
      throw new Error(`it is too large: the limit is ${most / 1000} kB. A table has one row for each grid.`);
    }
    table = { name: file.name, content: btoa(Array.from(new Uint8Array(await file.arrayBuffer()), byte => String.fromCharCode(byte)).join('')) };
    analyseTable();
  } catch (error) {
    showAnalysis(byId('table'), { error: { message: `${file.name}: ${error.message}` } });
  }
}

byId('file').addEventListener('change', event => event.target.files.length && take(event.target.files[0]));

// A file may be dropped anywhere: the browser would otherwise leave the page to show it.
for (const type of ['dragover', 'dragleave', 'drop']) {
  document.addEventListener(type, event => {
    if (event.dataTransfer.types.includes('Files')) {
      event.preventDefault();
      byId('drop').classList.toggle('over', type === 'dragover');
      if (type === 'drop') {
        take(event.dataTransfer.files[0]);
        byId('drop').scrollIntoView();
      }
    }
  });
}
