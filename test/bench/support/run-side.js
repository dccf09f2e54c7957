// The process that `measureSide` starts. It prints the times of one workload as JSON.
import { pathToFileURL } from "node:url";

/** In CPU time, so that a busy machine warms up as far as an idle one. */
const WARM_UP_MICROSECONDS = 1_000_000;

const { library, workloads, name, options, runs } = JSON.parse(process.argv[2]);
const prepare = (await import(workloads)).workloads[name];
const run = await prepare(await import(pathToFileURL(library).href), options);

const times = [];
// A forced collection also throws compiled code away, so it comes before the warm-up, not between the runs.
globalThis.gc();
let result;
for (const start = process.cpuUsage(); process.cpuUsage(start).user < WARM_UP_MICROSECONDS;) result = run();
for (let count = 0; count < runs; count++) {
  const [cpuBefore, clockBefore] = [process.cpuUsage(), performance.now()];
  result = run();
  const clock = performance.now() - clockBefore;
  const { user, system } = process.cpuUsage(cpuBefore);
  // Both overstate the work: the clock by other processes' turns, CPU time by the engine's background threads.
  times.push(Math.min(clock, (user + system) / 1000 || clock));
}
console.log(JSON.stringify({ times, result }));
