// The process that `measureSide` starts. It prints the times of one workload as JSON.
import { pathToFileURL } from "node:url";

const WARM_UP_MILLISECONDS = 500;

const { library, workloads, name, options, runs } = JSON.parse(process.argv[2]);
const prepare = (await import(workloads)).workloads[name];
const run = await prepare(await import(pathToFileURL(library).href), options);

const times = [];
// A forced collection also throws compiled code away, so it comes before the warm-up, not between the runs.
globalThis.gc();
let result;
for (const end = performance.now() + WARM_UP_MILLISECONDS; performance.now() < end;) result = run();
for (let count = 0; count < runs; count++) {
  const [cpuBefore, clockBefore] = [process.cpuUsage(), performance.now()];
  result = run();
  const clock = performance.now() - clockBefore;
  const { user, system } = process.cpuUsage(cpuBefore);
  // Both overstate the work: the clock by other processes' turns, CPU time by the engine's background threads.
  times.push(Math.min(clock, (user + system) / 1000 || clock));
}
console.log(JSON.stringify({ times, result }));
