// The contract between the window and the back end.
export { connect, FILE_EXTENSIONS, type Bridge, type FilePurpose } from './bridge.ts';
export type * from './calls.ts';
export type * from './events.ts';
export type * from './rack.ts';
export type * from './records.ts';
export type { Ending } from '../model/solution.ts';
export { DEFAULT_SETTINGS, THEMES, type Settings } from './settings.ts';
