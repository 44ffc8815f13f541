// Runs the engine in a worker thread, and starts a new one if it dies.
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { messageOf } from '../../shared/problem';
import type { FromWorker, ToWorker, WorkerData } from '../engine/worker-messages';
import type { Secrets } from '../session/host';
import { describeFault } from '../store/file-error';
import { CrashCount } from './crash-count';

/** Enough for a script to reach its usual time limit, and for the worlds to be saved after that. */
const STOP_MS = 15_000;

interface EngineOwner {
  secrets: Secrets;
  message(json: string): void;
  quit(): void;
  restarted(reason: string): void;
}

/** Nearly all that a line allocates dies at once, so a larger young generation would only take memory. */
const ENGINE_HEAP = { maxYoungGenerationSizeMb: 6 };

export class EngineThread {
  private readonly crashes = new CrashCount('engine');
  private worker: Worker | undefined;
  private stopping = false;

  constructor(
    private readonly data: WorkerData,
    private readonly owner: EngineOwner,
  ) {
    this.start(data);
  }

  request(request: unknown): void {
    this.post({ type: 'request', request });
  }

  open(targets: string[]): void {
    this.post({ type: 'open', targets });
  }

  /** Settles once every world is saved and closed. */
  stop(): Promise<unknown> {
    this.stopping = true;
    this.post({ type: 'stop' });
    return new Promise((resolve) => {
      if (!this.worker) resolve(undefined);
      this.worker?.once('exit', resolve);
      setTimeout(resolve, STOP_MS);
    });
  }

  private post(message: ToWorker): void {
    this.worker?.postMessage(message);
  }

  private start(workerData: WorkerData): void {
    const worker = new Worker(join(__dirname, 'engine.js'), { workerData, resourceLimits: ENGINE_HEAP });
    let fault: string | undefined;
    worker.on('message', (message: FromWorker) => {
      if (message.type === 'message') this.owner.message(message.json);
      else if (message.type === 'quit') this.owner.quit();
      else void this.answerSecret(message).then((answer) => worker.postMessage(answer));
    });
    worker.on('error', (error) => {
      fault = messageOf(error);
    });
    worker.on('exit', (code) => this.ended(fault ?? `It ended with code ${code}.`));
    this.worker = worker;
  }

  private ended(reason: string): void {
    this.worker = undefined;
    if (this.stopping || !this.crashes.mayRestart(reason)) return;
    this.start({ ...this.data, targets: [] });
    this.owner.restarted(reason);
  }

  private async answerSecret({ id, key, value }: FromWorker & { type: 'secret' }): Promise<ToWorker> {
    try {
      if (value === undefined) return { type: 'secret', id, value: await this.owner.secrets.get(key) };
      await this.owner.secrets.set(key, value);
      return { type: 'secret', id };
    } catch (error) {
      return { type: 'secret', id, error: describeFault(error) };
    }
  }
}
