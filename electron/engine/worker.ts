// The engine's thread in the desktop app.
import { parentPort, workerData } from 'node:worker_threads';
import type { EngineMessage } from '../../shared/protocol';
import { createDispatch } from './dispatch';
import { Engine } from './engine';
import { surviveFaults, windDown } from './lifetime';
import { tuneV8 } from './tuning';
import type { FromWorker, ToWorker, WorkerData } from './worker-messages';

tuneV8();

const { targets, ...options } = workerData as WorkerData;
const post = (message: FromWorker) => parentPort!.postMessage(message);
const tell = (message: EngineMessage) => post({ type: 'message', json: JSON.stringify(message) });

const secretRequests = new Map<number, (answer: { value?: string; error?: string }) => void>();
let secretCount = 0;

function askShell(key: string, value?: string): Promise<string | undefined> {
  secretCount += 1;
  post({ type: 'secret', id: secretCount, key, value });
  return new Promise((resolve, reject) => {
    secretRequests.set(secretCount, (answer) =>
      answer.error ? reject(new Error(answer.error)) : resolve(answer.value),
    );
  });
}

const engine = new Engine({
  ...options,
  hasWindow: true,
  secrets: { get: (key) => askShell(key), set: async (key, value) => void (await askShell(key, value)) },
});
engine.on('message', (message) => (message.event === 'app.quit' ? post({ type: 'quit' }) : tell(message)));
const dispatch = createDispatch(engine);
surviveFaults(engine);

parentPort!.on('message', async (message: ToWorker) => {
  if (message.type === 'request') tell(await dispatch(message.request));
  else if (message.type === 'open') await engine.worlds.openAll(message.targets);
  else if (message.type === 'secret') {
    secretRequests.get(message.id)?.(message);
    secretRequests.delete(message.id);
  } else {
    windDown(engine);
    parentPort!.unref();
  }
});

void engine.worlds.openAll(targets);
