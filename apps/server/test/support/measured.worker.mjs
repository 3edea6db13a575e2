// The real worker, which also tells how much memory it holds.
import '../../dist/compile.worker.js';
import { retainedBytes } from './retained-bytes.mjs';

const channel = new BroadcastChannel('retained-bytes');
channel.onmessage = () => channel.postMessage(retainedBytes());
