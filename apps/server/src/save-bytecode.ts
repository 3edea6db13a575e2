// The build's last step. V8 compiles a function when it is first called, so the bytecode is saved after real runs.
// That of every function would take longer to load than it saves.
import { join } from 'node:path';
import { loadCli } from './cached-cli.ts';
import { EXAMPLES_FOLDER, TRAINING_APP } from './package-paths.ts';

const RUNS = [[join(EXAMPLES_FOLDER, 'shop')], [TRAINING_APP], [TRAINING_APP, '--env', 'prod']];

async function saveBytecode(): Promise<void> {
  const cli = loadCli();
  for (const args of RUNS) await cli.run(['graph', ...args]);
  cli.saveBytecode();
}

void saveBytecode();
