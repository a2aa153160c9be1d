import { spawn } from 'node:child_process';

const OPENERS: Record<string, string[]> = { win32: ['rundll32', 'url.dll,FileProtocolHandler'], darwin: ['open'] };
/** Some desktops' opener runs for as long as the program that it started. One that finds none fails sooner than this. */
const FAILS_WITHIN_MS = 2000;

/** Opens a file or a URL in its user's own program. Resolves with the cause of a failure, or else with ''. */
export function openWithSystem(target: string): Promise<string> {
  const [command, ...flags] = OPENERS[process.platform] ?? ['xdg-open'];
  return new Promise((resolve) => {
    setTimeout(resolve, FAILS_WITHIN_MS, '').unref();
    spawn(command, [...flags, target], { stdio: 'ignore', detached: true })
      .on('error', (error) => resolve(error.message))
      .on('exit', (status) => resolve(status ? `${command} ended with status ${status}` : ''))
      .unref();
  });
}
