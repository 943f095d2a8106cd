// Requests to the worker, one at a time. Stopping ends the worker, since a static host cannot
// give a page the shared memory that a gentler interrupt needs.

const PATIENCE_MS = 1500;

export class Engine {
  #worker = null;
  #isReady = false;
  #current = null;
  #waiting = [];

  /** `onChange` hears "loading", "busy" or "idle". */
  constructor(onChange) {
    this.onChange = onChange;
  }

  /** Resolves to the reply, or to null if the request is dropped. */
  ask(request) {
    return new Promise(resolve => {
      this.#waiting.push({ request, resolve });
      this.#next();
    });
  }

  /** Drop every request. One that will soon end is left to, which spares loading Python again. */
  forget() {
    const isLong = this.#isReady && this.#current && Date.now() - this.#current.since > PATIENCE_MS;
    this.#drop();
    if (isLong) this.stop();
  }

  stop() {
    this.#worker?.terminate();
    this.#drop();
    this.#worker = this.#current = null;
    this.#next();
  }

  #drop() {
    for (const job of [this.#current, ...this.#waiting.splice(0)]) job?.resolve(null);
  }

  #next() {
    if (!this.#current && this.#waiting.length) {
      this.#worker ??= this.#start();
      this.#current = { ...this.#waiting.shift(), since: Date.now() };
      this.#worker.postMessage(this.#current.request);
    }
    this.onChange(!this.#current ? "idle" : this.#isReady ? "busy" : "loading");
  }

  #start() {
    const worker = new Worker("worker.js", { type: "module" });
    this.#isReady = false;
    worker.onmessage = ({ data }) => this.#hear(data);
    worker.onerror = () => this.#hear({ error: "Python could not be started", fatal: true });
    return worker;
  }

  #hear(reply) {
    if (reply.ready) {
      this.#isReady = true;
      if (this.#current) this.#current.since = Date.now();
    } else {
      this.#current?.resolve(reply);
      this.#current = null;
    }
    if (reply.fatal) this.stop();
    else this.#next();
  }
}
