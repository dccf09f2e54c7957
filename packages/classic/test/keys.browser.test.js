/* global cm, log */
import { seeded } from "../../../test/support/random.js";
import { assertSameLogs, describeCores, seeds } from "./cores.js";

const TEXT = `function add(first, second) {
  // Adds two numbers, and says so.
  if (first > 0) {
\treturn first + second;
  }

  return [first, "a string"].length;
}
`;

const words = (list) => list.trim().split(/\s+/);

const DEFAULT_KEYS =
  words(`a b x . ( } { ; Space Space Enter Enter Backspace Backspace Delete Tab Shift+Tab Escape Insert
  ArrowLeft ArrowRight ArrowUp ArrowDown Home End PageUp PageDown Shift+ArrowLeft Shift+ArrowRight Shift+ArrowUp
  Shift+ArrowDown Shift+Home Shift+End Control+ArrowLeft Control+ArrowRight Control+Shift+ArrowRight Control+Home
  Control+End Control+Backspace Control+Delete Control+a Control+d Control+z Control+z Control+y Control+u Alt+u
  Control+[ Control+] Control+c Control+x Control+v Control+v`);

const KEY_MAPS = {
  default: { keys: DEFAULT_KEYS },
  "default, with closing brackets": {
    keys: [...DEFAULT_KEYS, ...words(`( ( ) [ ] " " { Enter Backspace`)],
    options: { autoCloseBrackets: true, matchBrackets: true, styleActiveLine: true },
  },
  "default, read-only": { keys: DEFAULT_KEYS, options: { readOnly: true }, runs: 1 },
  vim: {
    keys: words(`h j k l w b e 0 $ ^ G g,g x X d,d d,w c,w y,y p P u u Control+r . i a A o O Escape Escape Escape v V
      Control+v J ~ r,z % f,r 2 3 >,> <,< D d,i,( c,i,w m,a \`,a * n Backspace Enter R`),
    options: { keyMap: "vim" },
  },
  emacs: {
    keys: words(`a b Space Enter Backspace Tab Control+f Control+b Control+p Control+a Control+e Control+k Control+y
      Control+d Control+Space Control+g Alt+f Alt+b Alt+d Alt+w Alt+y Alt+u Alt+c Alt+Backspace Control+o Control+/
      Control+x,h Control+x,u Control+x,Control+x Control+u,Control+f Alt+a ArrowDown ArrowUp`),
    options: { keyMap: "emacs" },
  },
  sublime: {
    keys: words(`a b Space Enter Backspace Escape ArrowLeft ArrowDown ArrowUp Shift+ArrowDown Control+d Control+d
      Control+l Control+Shift+l Control+Shift+k Control+Shift+d Control+j Control+/ Control+Enter Control+Shift+Enter
      Control+Shift+ArrowUp Control+Shift+ArrowDown Control+m Control+Shift+m Alt+ArrowLeft Alt+ArrowRight F9
      Control+k,Control+u Control+k,Control+k Control+Alt+ArrowDown Control+z Control+c Control+v`),
    options: { keyMap: "sublime" },
  },
};

const FILES =
  words(`mode/javascript/javascript addon/search/searchcursor addon/dialog/dialog addon/edit/matchbrackets
  addon/edit/closebrackets addon/comment/comment addon/selection/active-line keymap/vim keymap/emacs keymap/sublime`);

describeCores("Seeded programs of real keys", (tab) => {
  async function play(seed, { keys, options }) {
    const random = seeded(seed);
    await tab.run((text) => {
      document.body.replaceChildren();
      H.editor(text, { historyEventDelay: 1e9 });
      // Both cores start with the same on the clipboard.
      cm.setSelection({ line: 0, ch: 0 }, { line: 0, ch: 3 });
    }, TEXT);
    await tab.press("Control+c");
    await tab.run(
      (seed, options) => {
        for (const name in options) cm.setOption(name, options[name]);
        cm.setCursor(2, 4);
        window.log = [`seed ${seed}`];
        H.record(log, cm, "cm", `${H.EDITOR_EVENTS} vim-mode-change`);
        // CodeMirror 5 indents by outdated states for a while after an edit.
        cm.on("changes", () => cm.getStateAfter(null, true));
        document.onkeydown = ({ key }) =>
          log.push(`${key} ${JSON.stringify(cm.getValue())} ${H.selections()}`);
      },
      seed,
      options,
    );
    for (let step = 0; step < 40; step++) {
      const strokes = random.pick(keys).split(",");
      await tab.press(...strokes);
      if (strokes.length > 1) await tab.until(() => !cm.state.keySeq);
    }
    await tab.press("Shift");
    // Which side of a boundary a point is on comes down to rounding.
    return tab.run(() => log.map((entry) => entry.replace(/(\d:\d+)[ab]/g, "$1")));
  }

  for (const [title, program] of Object.entries(KEY_MAPS))
    it(`give the same text, selections and events with the key map ${title}`, async () => {
      const logs = await tab.both(FILES, async () => {
        const all = [];
        for (const seed of seeds(program.runs ?? 2)) all.push(await play(seed, program));
        return all;
      });
      assertSameLogs(logs);
    });
});
