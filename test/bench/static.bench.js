// How the time and the memory of `renderStatic` grow from 1 MB to 10 MB. Each size runs in a process of its own.
import { execFileSync } from "node:child_process";
import { markdown } from "@quoin/lang-markdown";
import { basicSetup } from "@quoin/setup";
import { renderStatic } from "@quoin/static";
import { prose } from "./support/documents.js";

const [folder, size] = process.argv.slice(2);

if (Number(size)) {
  const render = (length) =>
    renderStatic({ doc: prose(folder, "markdown", length), extensions: [basicSetup, markdown()] });
  render(200_000);
  const before = process.resourceUsage();
  render(Number(size));
  const after = process.resourceUsage();
  console.log(
    JSON.stringify([(after.userCPUTime - before.userCPUTime) / 1000, (after.maxRSS - before.maxRSS) / 1000]),
  );
} else {
  const [small, large] = [1e6, 1e7].map((length) =>
    JSON.parse(execFileSync(process.execPath, [...process.execArgv, process.argv[1], folder, length])),
  );
  console.log("| renderStatic | 1 MB | 10 MB | Ratio |\n| --- | --- | --- | --- |");
  ["CPU time, ms", "Growth of peak memory, MB"].forEach((title, index) =>
    console.log(
      `| ${title} | ${small[index].toFixed(0)} | ${large[index].toFixed(0)} | ${(large[index] / small[index]).toFixed(1)} |`,
    ),
  );
}
