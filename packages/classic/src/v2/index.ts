// CodeMirror 2's API. Its editors are those of version 5, with other options and some other methods.
import { CodeMirror as Core, type Maker } from "../codemirror";
import { fromTextArea, initialize, type Place, type TextAreaEditor } from "../create";
import { defaults as coreDefaults } from "../options";
import { Editor2 } from "./editor";
import { defaults, install, type Options2 } from "./options";

export type { Editor2 as Editor, Options2 as Options };

const make = function CodeMirror(place?: Place, given?: Partial<Options2> | null): Editor2 {
  const cm = new Editor2();
  const options: Partial<Options2> = { ...defaults, ...given };
  const { finishInit } = options;
  options.mode ??= coreDefaults.mode;
  options.finishInit = (): void => {
    install(cm);
    finishInit?.(cm);
  };
  initialize(cm, place, options);
  return cm;
} as Maker<[place?: Place, options?: Partial<Options2> | null], Editor2>;
make.prototype = Editor2.prototype;

const statics = {
  defaults,
  listModes: (): string[] => Object.keys(Core.modes),
  listMIMEs: (): { mime: string; mode: unknown }[] =>
    Object.entries(Core.mimeModes).map(([mime, mode]) => ({ mime, mode })),
  fromTextArea: (textarea: HTMLTextAreaElement, options?: Partial<Options2> | null) =>
    fromTextArea(make, textarea, options) as Editor2 &
      Pick<TextAreaEditor, "save" | "toTextArea" | "getTextArea">,
};

/** Makes an editor with CodeMirror 2's API. It inherits the statics of version 5, so modes are defined on either. */
const CodeMirror: typeof make & typeof statics & Record<string, any> = Object.assign(
  Object.setPrototypeOf(make, Core),
  statics,
);

export default CodeMirror;
