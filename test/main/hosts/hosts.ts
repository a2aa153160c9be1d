import { startHost } from '../../support/browser-host.ts';
import { launchElectron } from '../../support/electron/launch.ts';

export const HOSTS = [
  { kind: 'browser', launch: startHost },
  { kind: 'electron', launch: launchElectron },
];
