/** Short searches end before this, and so never pay for the thread. */
const START_AFTER_MS = 300;
const CHECK_MS = 500;

/** Ends this process when its parent is gone. A thread watches, since a search that hangs hears no `disconnect`. */
export function endWithParent(): void {
  const watch = `setInterval(() => process.ppid === ${process.ppid} || process.kill(process.pid, 'SIGKILL'), ${CHECK_MS})`;
  const start = async (): Promise<void> => {
    const { Worker } = await import('node:worker_threads');
    new Worker(watch, { eval: true }).unref();
  };
  setTimeout(start, START_AFTER_MS).unref();
}
