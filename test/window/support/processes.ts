import { execFileSync } from 'node:child_process';

/** The solver processes that one back end has started, under either host. */
export function solverProcesses(backEnd: number): number[] {
  return execFileSync('ps', ['-Aww', '-o', 'pid=,ppid=,args='], { encoding: 'utf8' })
    .split('\n')
    .filter((line) => /solver-process|node\.mojom\.NodeService/.test(line))
    .map((line) => line.trim().split(/\s+/, 2).map(Number))
    .flatMap(([pid, parent]) => (parent === backEnd ? [pid] : []));
}
