import { openSearchPanel } from "@quoin/search";
import { byId } from "./elements";
import { diffExtension, keysExtension, themeExtension, wrapExtension } from "./extensions";
import { notify } from "./notice";
import type { Session } from "./session";
import { loadSettings, storeSetting } from "./settings";

/** Makes a button a switch. Returns a function that sets it. */
function toggle(
  id: string,
  apply: (on: boolean) => void,
  chosen?: (on: boolean) => void,
): (on: boolean) => void {
  const button = byId(id);
  function set(on: boolean): void {
    button.setAttribute("aria-pressed", String(on));
    apply(on);
  }
  button.onclick = () => {
    const on = button.getAttribute("aria-pressed") !== "true";
    set(on);
    chosen?.(on);
  };
  return set;
}

export function setUpToolbar(session: Session): void {
  const settings = loadSettings();
  const remembered = (name: "dark" | "wrap" | "sidebar", apply: (on: boolean) => void): void =>
    toggle(name, apply, (on) => storeSetting(name, on))(settings[name]);
  remembered("dark", (dark) => {
    document.documentElement.classList.toggle("dark", dark);
    void session.configure("theme", themeExtension(dark));
  });
  remembered("wrap", (wrap) => void session.configure("wrap", wrapExtension(wrap)));
  remembered("sidebar", (shown) => {
    byId("side").hidden = !shown;
    session.view.dispatch({});
  });

  const setDiff = toggle(
    "diff",
    (on) => void session.configure("diff", diffExtension(on ? session.original : null)),
  );
  let compared = session.original;
  session.watch(() => {
    if (compared === session.original) return;
    compared = session.original;
    setDiff(false);
  });

  const keys = byId<HTMLSelectElement>("keys");
  keys.value = settings.keys;
  void session.configure("keys", keysExtension(keys.value));
  keys.onchange = async () => {
    storeSetting("keys", keys.value);
    await session.configure("keys", keysExtension(keys.value));
    session.view.focus();
  };
  byId("find").onclick = () => openSearchPanel(session.view);
  byId("notice-close").onclick = () => notify(null);
}
