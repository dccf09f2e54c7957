import { assertSameLogs, describeCores, seeds } from "./cores.js";

const PROGRAMS = {
  "edits, selections and history": "edit edit edit history query",
  commands: "edit command command query",
  "marks and bookmarks": "edit edit mark",
  "atomic and read-only marks": "edit edit atom command",
  "collapsed marks": "edit fold command",
  "line handles, classes and widgets": "edit edit line",
  "linked documents": "link",
  "handlers that interfere": "edit edit command filter",
  "vertical motion": "edit layout layout",
  "coordinates and scrolling": "scroll",
};

describeCores("Seeded programs of API calls", (tab) => {
  for (const [title, kinds] of Object.entries(PROGRAMS))
    it(`give the same results and events with ${title}`, async () => {
      const logs = await tab.both(["mode/javascript/javascript"], async () => {
        const all = [];
        for (const seed of seeds(10))
          all.push(await tab.run((...args) => H.runProgram(...args), seed, kinds.split(" "), 30));
        return all;
      });
      assertSameLogs(logs);
    });
});
