// Loaded first in every thread. A worker that has compiled a graph gets stuck instead of sending it.
const { parentPort } = require('node:worker_threads');

if (parentPort) {
  const post = parentPort.postMessage.bind(parentPort);
  parentPort.postMessage = (message) => {
    while (message.result?.etag);
    post(message);
  };
}
