import { parentPort } from 'node:worker_threads';
import { loadBundle } from '../cached-bundle.ts';

if (parentPort) void loadBundle('worker').answerTasks(parentPort);
