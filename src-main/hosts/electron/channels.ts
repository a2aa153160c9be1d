/** The IPC channels between the preload and the main process. */
export const CHANNELS = {
  call: 'rollcut:call',
  chooseFile: 'rollcut:choose-file',
  event: 'rollcut:event',
  readyForFiles: 'rollcut:ready-for-files',
} as const;
