/** Bounds on input. `docs/limits.md` lists them. */
export const LIMITS = {
  fileBytes: 64 * 2 ** 20,
  /** YAML and PHP syntax trees take about a hundred times the size of their text. */
  configFileBytes: 8 * 2 ** 20,
  /** The values in one YAML file, and the elements in one XML file. */
  yamlValues: 500_000,
  xmlElements: 1_000_000,
  files: 200_000,
  nesting: 100,
  importDepth: 100,
  imports: 20_000,
  stackLayers: 20_000,
  yamlAliasNodes: 500_000,
  /** At all depths. */
  phpArrayEntries: 4_000_000,
  /** Characters in one value, and in all values together. */
  parameterExpansion: 4_000_000,
  totalParameterExpansion: 16_000_000,
  copiedValues: 500_000,
  chainLayers: 200_000,
  /** The earlier declarations that one id or parameter remembers. */
  history: 100,
  phpSteps: 1_000_000,
  /** For one bundle's `build()`, one extension or one compiler pass, and for all of them together. */
  bundleSteps: 4_000_000,
  totalBundleSteps: 40_000_000,
  /** In the rounds of one loop that may not take place. What they compute is taken back, so no cache spares the next. */
  undecidedLoopSteps: 300_000,
  /** The undecided conditions under which a call is still entered. */
  phpConditions: 24,
  codeConfigSeconds: 30,
  uploadBytes: 64 * 2 ** 20,
  /** The JSON inside an HTML snapshot, once unpacked. */
  snapshotBytes: 256 * 2 ** 20,
  /** Levels of JSON in a snapshot. One level of a nested argument takes three. */
  snapshotDepth: 1_000,
} as const;
