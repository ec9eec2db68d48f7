import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export async function secondsOf(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** The memory of a process and all its descendants, with shared pages counted once. Linux only. */
function megabytesOf(pid) {
  try {
    const own =
      Number(/^Pss: +(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, "utf8"))[1]) / 1024;
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8")
      .split(" ")
      .filter(Boolean);
    return children.reduce((sum, child) => sum + megabytesOf(child), own);
  } catch {
    return 0;
  }
}

export function report(name, figures, target, isMet) {
  console.log(`${isMet ? "met   " : "MISSED"} ${name}: ${figures} (target: ${target})`);
  if (!isMet) process.exitCode = 1;
}

/** Runs a command, which must end with this exit code. */
export async function measure([program, ...args], { cwd, watchMemory = false, exitCode = 0 } = {}) {
  const child = spawn(program, args, { cwd, stdio: ["ignore", "pipe", "pipe"] });
  let [output, megabytes] = ["", 0];
  for (const stream of [child.stdout, child.stderr])
    stream.on("data", (chunk) => (output += chunk));
  const timer =
    watchMemory &&
    setInterval(() => (megabytes = Math.max(megabytes, megabytesOf(child.pid))), 250);
  const seconds = await secondsOf(() => new Promise((resolve) => child.on("close", resolve)));
  clearInterval(timer);
  if (child.exitCode !== exitCode)
    throw new Error(`${program} ${args.join(" ")} exited with ${child.exitCode}:\n${output}`);
  return {
    seconds,
    megabytes,
    calls: Number(/([\d,]+) calls judged/.exec(output)?.[1].replaceAll(",", "")),
  };
}
