import type { DiagnosticCode } from './diagnostic.ts';

/** Every code, with what it means. `docs/problems.md` says more of each. */
export const DIAGNOSTIC_CODES = {
  'syntax-error': 'A file does not parse.',
  'invalid-config': 'Config that Symfony would not accept, or would read otherwise than it was meant.',
  'missing-import': 'An imported file was not found.',
  'not-evaluated': 'Code whose result cannot be known without running it.',
  'kernel-failed': 'With --php: the real kernel refused the container, or could not be asked.',
  'kernel-output': 'With --php: the app printed something while its container was built.',
  'unreadable-file': 'A file or a folder cannot be read.',
  'file-encoding': 'A file is not in the encoding that Symfony expects.',
  'limit-exceeded': 'An input is larger or deeper than can be read.',
  'missing-service': 'A service is needed, and nothing declares it.',
  'missing-parent': 'The parent of a service does not exist.',
  'missing-decorated': 'The service that a decorator names does not exist.',
  'missing-parameter': 'A parameter is used, and nothing declares it.',
  'missing-class': 'A service has no class, or its class does not exist.',
  'circular-reference': 'Services or aliases need each other to be built.',
  'circular-parameter': 'Parameters are made of each other.',
  'abstract-reference': 'An abstract service is injected.',
  'invalid-argument': 'An argument is missing, misplaced or of the wrong type.',
  'invalid-definition': 'A definition that Symfony cannot build.',
  'autowire-failed': 'Autowiring finds no value for an argument.',
  'unused-binding': 'A binding matches no argument.',
  deprecated: 'A service uses a class that is marked @deprecated.',
  'stale-dump': 'The debug dump contradicts the sources.',
  incomplete: 'A part of the application was not read.',
  'scope-widening': 'A shared service holds a scoped one.',
  'runs-twice': 'A listener, subscriber or handler is registered twice.',
  'lost-definition': 'A later rule or file wipes something that was written by hand.',
  'lost-tag': 'Decoration drops a tag, a priority or a key.',
  'idle-rule': 'An _instanceof rule reaches nothing, though services outside its scope would match.',
  'shadowed-key': 'Two members of a collection have the same key.',
  'silent-fallback': 'An argument gets a default, where something else was evidently meant.',
  'unsafe-cycle': 'A cycle compiles, and then misbehaves.',
  'bypassed-decorator': 'A consumer skips a decorator.',
  'unregistered-class': 'A class has a container attribute, and nothing registers it.',
} satisfies Record<DiagnosticCode, string>;

function isDiagnosticCode(code: string): code is DiagnosticCode {
  return Object.hasOwn(DIAGNOSTIC_CODES, code);
}

/** A snapshot from a later release may hold a code that is not known here. */
export function summaryOfCode(code: string): string {
  return isDiagnosticCode(code) ? DIAGNOSTIC_CODES[code] : code;
}
