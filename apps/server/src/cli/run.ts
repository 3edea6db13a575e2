import { CommanderError } from 'commander';
import { EXIT, type ExitCode } from './exit.ts';
import { silenceStreamErrors, writeNotice } from './output.ts';
import { createProgram } from './program.ts';

/** Runs one command line and sets the process's exit code. `defaultPaths` are served where it names none. */
export async function run(args: string[], defaultPaths: string[] = []): Promise<void> {
  silenceStreamErrors();
  process.exitCode = await exitCodeOf(args, defaultPaths);
}

async function exitCodeOf(args: string[], defaultPaths: string[]): Promise<ExitCode> {
  let exitCode: ExitCode = EXIT.ok;
  try {
    await createProgram((code) => {
      exitCode = code;
    }, defaultPaths).parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    // Commander has already printed its help, version or complaint.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.failure;
    if (isWrittenForUsers(error)) writeNotice(`error: ${error.message}`);
    else console.error('di-explorer failed unexpectedly. Please report this:', error);
    return EXIT.failure;
  }
}

/** By name, so that `--help` need not load the core for its error class. The system's errors name their file. */
function isWrittenForUsers(error: unknown): error is Error {
  return error instanceof Error && (['UsageError', 'ProjectError'].includes(error.name) || 'syscall' in error);
}
