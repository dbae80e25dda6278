import { parentPort } from 'node:worker_threads';
import { SERVICES } from '../../../shared/api/services.ts';
import { dispatcher, messageRouter } from '../dispatch.ts';
import { COMPUTING } from '../handlers.ts';

const router = messageRouter(dispatcher(SERVICES, COMPUTING));

parentPort?.on('message', (message) => router.receive(message, (reply) => parentPort?.postMessage(reply)));
