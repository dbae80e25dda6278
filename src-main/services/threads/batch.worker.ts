import { parentPort } from 'node:worker_threads';
import type { Call } from '../../../shared/api/method.ts';
import { BATCH_TASKS, type BatchTasks } from '../batch/tasks.ts';
import { messageRouter, settle } from '../dispatch.ts';

const call: Call = (name, request) => settle<unknown>(() => BATCH_TASKS[name as keyof BatchTasks](request as never));
const router = messageRouter(call);

parentPort?.on('message', (message) => router.receive(message, (reply) => parentPort?.postMessage(reply)));
