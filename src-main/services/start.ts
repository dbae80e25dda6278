import { join } from 'node:path';
import { clientOf, type Call, type Handler } from '../../shared/api/method.ts';
import { SERVICES, type Api, type Services } from '../../shared/api/services.ts';
import { dispatcher, valueOf } from './dispatch.ts';
import { waitingHandlers } from './handlers.ts';
import { KeptResults } from './study/kept-results.ts';
import { ThreadPool } from './threads/pool.ts';
import { startWorker } from './threads/start.ts';

export interface RunningServices {
  call: Call;
  api: Api;
  close: () => Promise<void>;
}

/** The services of a host with a window, whose own thread must stay free. Studies' results are kept in its data folder. */
export function startServices(folder?: string): RunningServices {
  const pool = new ThreadPool(() => startWorker('service'), { stopThemselves: ['study', 'synthesise'] });
  pool.warm();
  const kept = folder === undefined ? undefined : new KeptResults(join(folder, 'studies'));
  const study: Handler<Services['study']> = async (request, { signal, report }) => {
    const result = valueOf(await clientOf<Services>(pool.call).study(request, { signal, onProgress: report }));
    if (request.keep) await kept?.keep(request, result);
    return result;
  };
  const call = dispatcher(SERVICES, { ...waitingHandlers(kept), study }, pool.call);
  return { call, api: clientOf(call), close: () => pool.close() };
}
