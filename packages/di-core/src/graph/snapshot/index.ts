export { redactGraph } from './allow-list.ts';
export { KEPT_TAG_ATTRIBUTES } from './allow-tags.ts';
export { readSnapshot } from './read-snapshot.ts';
export { SNAPSHOT_ELEMENTS } from './snapshot-data.ts';
export { SnapshotError } from './snapshot-error.ts';
export { type PageAssets, snapshotHtml } from './snapshot-html.ts';
export { type Snapshot, snapshotSchema } from './snapshot-schema.ts';
export { subsetOf } from './subset.ts';
export { createSnapshot, type SnapshotOptions, snapshotJson } from './write-snapshot.ts';
