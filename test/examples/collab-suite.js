// What both collaboration examples must do.
import assert from "node:assert/strict";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import WebSocket from "ws";
import { MAX_MESSAGE_BYTES, REFUSED, TOO_LONG } from "../../examples/collab/limits.js";
import { press } from "../support/browser.js";
import { browserNames, sharedBrowser } from "../support/launch.js";
import { seeded } from "../support/random.js";
import { start } from "./start.js";

/** Opens the page in a window of its own, which shares nothing with the others, and keeps hold of its socket. */
async function open(browser, url, errors) {
  const page = await (await (await sharedBrowser(browser)).createBrowserContext()).newPage();
  page.on("pageerror", (error) => errors.push(String(error)));
  page.on(
    "console",
    (message) =>
      message.type() === "error" && !/WebSocket|ws:/.test(message.text()) && errors.push(message.text()),
  );
  await page.goto(url);
  await page.waitForFunction(() => window.view, { polling: 50, timeout: 60_000 });
  await page.evaluate(() => {
    const { send } = WebSocket.prototype;
    // Cuts the connection just after a message has gone out, or in its place.
    WebSocket.prototype.send = function (data) {
      const { cut } = window;
      window.cut = null;
      if (cut !== "before") send.call(this, data);
      if (cut) this.close();
    };
    view.focus();
  });
  return page;
}

const textOf = (page) => page.evaluate(() => view.state.doc.toString());
const sorted = (text) => [...text].sort().join("");

/** Waits until all pages have one text, made of exactly these characters. */
async function agree(pages, characters) {
  for (const deadline = Date.now() + 45_000; ; await sleep(50)) {
    const texts = await Promise.all(pages.map(textOf));
    if (new Set(texts).size === 1 && sorted(texts[0]) === sorted(characters)) return;
    if (Date.now() > deadline)
      assert.fail(`Expected ${sorted(characters)} in some order, but the pages have:\n${texts.join("\n")}`);
  }
}

/** `malformed` lists series of messages, each of which must end its connection. `more(context)` declares further tests. */
export function describeExample(name, malformed, more) {
  for (const browser of browserNames)
    describe(`the ${name} example (${browser})`, () => {
      const errors = [];
      const pages = [];
      let server, url;

      before(async function () {
        this.timeout(900_000); // may have to install the browser
        ({ server, url } = await start(name));
        for (let count = 0; count < 3; count++) pages.push(await open(browser, url, errors));
      });

      beforeEach(async () => {
        await pages[2].evaluate(() => view.dispatch({ changes: { from: 0, to: view.state.doc.length } }));
        await agree(pages, "");
      });

      afterEach(() => assert.deepEqual(errors.splice(0), []));

      after(async () => {
        await Promise.all(pages.map((page) => page.browserContext().close()));
        server?.kill();
      });

      it("ends with one text and loses nothing, under concurrent edits and cut connections", async () => {
        async function edit(page, index) {
          const random = seeded(index);
          const typed = [];
          for (let step = 0; step < 30; step++) {
            const character = String.fromCharCode(0x4e00 + index * 100 + step);
            const removed = random.chance(0.2) ? typed.pop() : undefined;
            if (!removed) typed.push(character);
            await page.evaluate(
              (place, character, removed, cut) => {
                const text = view.state.doc.toString();
                const from = removed ? text.indexOf(removed) : Math.round(place * text.length);
                window.cut = cut;
                view.dispatch({ changes: removed ? { from, to: from + 1 } : { from, insert: character } });
              },
              random.fraction(),
              character,
              removed,
              step === 15 ? ["before", "after", null][index] : null,
            );
          }
          return typed.join("");
        }
        await agree(pages, (await Promise.all(pages.map(edit))).join(""));
      });

      it("undoes only a page's own typing, and catches up after working offline", async () => {
        const [first, second] = pages;
        const toggle = () =>
          second.evaluate(() => (document.querySelector("#offline").click(), view.focus()));
        await first.keyboard.type("a");
        await agree(pages, "a");
        await toggle();
        await second.keyboard.type("XYZ");
        await pages[2].keyboard.type("123");
        await agree([first, pages[2]], "a123");
        assert.equal(sorted(await textOf(second)), "XYZa");
        await toggle();
        await agree(pages, "aXYZ123");
        await press(first, "Control+z");
        await agree(pages, "XYZ123");
      });

      it("refuses other origins, and malformed and oversized messages, and carries on", async () => {
        const address = url.replace("http", "ws");
        for (const origin of ["http://127.0.0.1:1", "null", undefined])
          await assert.rejects(once(new WebSocket(address, { origin }), "open"), /403/);
        for (const messages of [...malformed, [Buffer.alloc(MAX_MESSAGE_BYTES + 1)]]) {
          const socket = new WebSocket(address, { origin: url });
          await once(socket, "open");
          for (const message of messages) socket.send(message);
          const [code] = await once(socket, "close");
          assert.equal(code, messages[0].length > MAX_MESSAGE_BYTES ? TOO_LONG : REFUSED);
        }
        assert.equal((await fetch(`${url}/server.js`)).status, 404);
        await pages[1].keyboard.type("on");
        await agree(pages, "on");
      });

      more?.(pages);
    });
}
