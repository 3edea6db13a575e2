// Loaded first in every thread. It says whether V8 took the bytecode that the build saved.
const { writeSync } = require('node:fs');
const vm = require('node:vm');
const { isMainThread } = require('node:worker_threads');

vm.Script = class extends vm.Script {
  constructor(code, options) {
    super(code, options);
    const verdict = this.cachedDataRejected === false ? 'saved' : 'no';
    writeSync(2, `${isMainThread ? 'command' : 'worker'}: ${verdict} bytecode\n`);
  }
};
