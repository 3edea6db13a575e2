import { type Diagnostic, summaryOfCode } from '@di-explorer/core/graph';
import manifest from '../../../../package.json' with { type: 'json' };
import { fingerprintsOf } from './identity.ts';
import { fullText, type Locate } from './report.ts';

const LEVELS = { error: 'error', warning: 'warning', info: 'note' } as const;

/** SARIF 2.1.0, which GitHub's code scanning and most editors read. */
export function sarifLog(problems: readonly Diagnostic[], locate: Locate): object {
  const codes = [...new Set(problems.map(({ code }) => code))];
  const fingerprints = fingerprintsOf(problems);
  const rules = codes.map((id) => {
    const description = { text: summaryOfCode(id) };
    return { id, shortDescription: description, fullDescription: description, help: description };
  });
  const results = problems.map((problem, position) => {
    const { file, line, column } = locate(problem);
    const artifactLocation = { uri: file.split('/').map(encodeURIComponent).join('/') };
    return {
      ruleId: problem.code,
      ruleIndex: codes.indexOf(problem.code),
      level: LEVELS[problem.severity],
      message: { text: fullText(problem) },
      locations: [{ physicalLocation: { artifactLocation, region: { startLine: line, startColumn: column } } }],
      partialFingerprints: { 'diExplorer/v1': fingerprints[position] },
    };
  });
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: manifest.name, version: manifest.version, rules } }, results }],
  };
}
