/** Resolves to the server's answer, to { file, name } for a download, or to { error }. */
export async function ask(question, fields, signal) {
  try {
    const response = await fetch(`api/${question}`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(fields),
      signal,
    });
    const name = response.headers.get('Content-Disposition')?.split('"')[1];
    return name ? { file: await response.blob(), name } : await response.json();
  } catch {
    return { error: { message: 'the server does not answer. Start it again with `cdrverify serve`.' } };
  }
}

/** One question, of which only the latest asking counts: a newer request cancels the older. */
export class Channel {
  #running = null;
  #waiting = null;

  constructor(question, show) {
    Object.assign(this, { question, show });
  }

  get idle() {
    return !this.#running && !this.#waiting;
  }

  cancel() {
    this.#running?.abort();
    this.#running = this.#waiting = null;
  }

  async send(fields) {
    this.cancel();
    const own = this.#running = new AbortController();
    const answer = await ask(this.question, fields, own.signal);
    if (!own.signal.aborted) {
      this.#running = null;
      this.show(answer, fields);
      this.#flush();
    }
  }

  /** For a slider: a request that is about to finish may do so, or a steady drag would never redraw. */
  sendSoon(fields, grace = 150) {
    const blocking = this.#running;
    this.#waiting = fields;
    if (blocking) {
      setTimeout(() => this.#running === blocking && this.#flush(), grace);
    } else {
      this.#flush();
    }
  }

  #flush() {
    if (this.#waiting) {
      this.send(this.#waiting);
    }
  }
}
