// The `CodeMirror` function, with all that hangs from it.
import { fromTextArea, initHooks, initialize, type Place, type TextAreaEditor } from "./create";
import { addClass, contains, rmClass } from "./display/dom";
import { scrollbarModel } from "./display/scrollbars";
import { commands } from "./editing/commands";
import { Editor } from "./editor";
import { keyMap, lookupKey, normalizeKeyMap } from "./input/key-maps";
import { isModifierKey, keyName, keyNames } from "./input/key-names";
import { Doc } from "./model/doc";
import { off, on, preventDefault, signal, stopPropagation } from "./model/events";
import { Line } from "./model/line";
import { LineWidget } from "./model/line-widget";
import { SharedTextMarker, TextMarker } from "./model/marker";
import { changeEnd, cmpPos, Pos } from "./model/pos";
import { countColumn, findColumn, isWordChar, splitLines } from "./model/text-tools";
import { addonStatics } from "./modes/code-modes";
import { markdownMode } from "./modes/markdown";
import { copyState, innerMode, type Mode, type ModeSpec, Pass, startState } from "./modes/mode";
import * as registry from "./modes/registry";
import { rstMode } from "./modes/rst";
import { StringStream } from "./modes/string-stream";
import { defaults, defineOption, Init, optionHandlers, type Options } from "./options";

/** The release of CodeMirror 5 whose behaviour this matches. */
const VERSION = "5.65.21";
const PIXELS_PER_LINE = 16;

/** A function that makes a `Class`, with or without `new`. */
export interface Maker<Args extends unknown[], T> {
  (...args: Args): T;
  new (...args: Args): T;
  prototype: T;
}

/** Wrappers list an object's methods with `for…in`, which skips those of a class. */
function exposeMethods(prototype: object): void {
  for (let holder = prototype; holder !== Object.prototype; holder = Object.getPrototypeOf(holder))
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(holder)))
      if (typeof value === "function" && name !== "constructor")
        Object.defineProperty(prototype, name, {
          value: (prototype as any)[name],
          enumerable: true,
          writable: true,
          configurable: true,
        });
}

function withPrototype<Args extends unknown[], T extends object>(
  make: (...args: Args) => T,
  prototype: T,
): Maker<Args, T> {
  exposeMethods(prototype);
  prototype.constructor = make;
  return Object.assign(make, { prototype }) as Maker<Args, T>;
}

const makeEditor = withPrototype(function CodeMirror(
  this: unknown,
  place?: Place,
  options?: Partial<Options> | null,
): Editor {
  const cm = this instanceof Editor ? this : new Editor();
  initialize(cm, place, options);
  return cm;
}, Editor.prototype);

const makeDoc = withPrototype(function (...args: ConstructorParameters<typeof Doc>): Doc {
  return Reflect.construct(Doc, args, new.target ?? Doc);
}, Doc.prototype);

function registerHelper(type: string, name: string, value: unknown): void {
  const table = (registry.helpers[type] ??= CodeMirror[type] = { _global: [] });
  table[name] = value;
}

const statics = {
  version: VERSION,
  defaults,
  optionHandlers,
  defineOption,
  Init,
  Pass,
  commands,
  keyMap,
  keyNames,
  keyName,
  isModifierKey,
  lookupKey,
  normalizeKeyMap,
  scrollbarModel,
  Doc: makeDoc,
  Line,
  TextMarker,
  SharedTextMarker,
  LineWidget,
  StringStream,
  Pos,
  cmpPos,
  changeEnd,
  countColumn,
  findColumn,
  isWordChar,
  splitLines,
  on,
  off,
  signal,
  addClass,
  rmClass,
  contains,
  modes: registry.modes,
  mimeModes: registry.mimeModes,
  modeExtensions: registry.modeExtensions,
  helpers: registry.helpers,
  resolveMode: registry.resolveMode,
  getMode: registry.getMode,
  extendMode: registry.extendMode,
  startState,
  copyState,
  innerMode,
  registerHelper,

  registerGlobalHelper(
    type: string,
    name: string,
    applies: (mode: Mode, cm: Editor) => unknown,
    value: unknown,
  ): void {
    registerHelper(type, name, value);
    registry.helpers[type]._global.push({ pred: applies, val: value });
  },

  /** The first mode that is defined becomes the default. */
  defineMode(name: string, factory: registry.ModeFactory, ...dependencies: string[]): void {
    if (name !== "null") defaults.mode ||= name;
    if (dependencies.length > 0) factory.dependencies = dependencies;
    registry.modes[name] = factory;
  },

  defineMIME(mime: string, spec: ModeSpec): void {
    registry.mimeModes[mime] = spec;
  },

  defineExtension(name: string, value: unknown): void {
    Editor.prototype[name] = value;
  },

  defineDocExtension(name: string, value: unknown): void {
    Object.assign(Doc.prototype, { [name]: value });
  },

  defineInitHook(hook: (cm: Editor) => void): void {
    initHooks.push(hook);
  },

  fromTextArea(textarea: HTMLTextAreaElement, options?: Partial<Options> | null): TextAreaEditor {
    return fromTextArea(makeEditor, textarea, options);
  },

  e_preventDefault: preventDefault,
  e_stopPropagation: stopPropagation,

  e_stop(event: Event): void {
    preventDefault(event);
    stopPropagation(event);
  },

  /** How far a wheel event scrolls. Firefox's `DOMMouseScroll` counts lines, in `detail`. */
  wheelEventPixels(event: WheelEvent & { axis?: number }): { x: number; y: number } {
    const { deltaX, deltaY, deltaMode, detail, axis } = event;
    if (deltaY === undefined)
      return { x: axis === 1 ? detail * PIXELS_PER_LINE : 0, y: axis === 1 ? 0 : detail * PIXELS_PER_LINE };
    const unit = deltaMode === 0 ? 1 : PIXELS_PER_LINE;
    return { x: deltaX * unit, y: deltaY * unit };
  },
};

/** Makes an editor in `place`. Addons add properties of their own. */
export const CodeMirror: typeof makeEditor & typeof statics & Record<string, any> = Object.assign(
  makeEditor,
  statics,
);

addonStatics.push(CodeMirror as object);
Object.assign(registry.builtInModes, {
  markdown: (config, spec) => markdownMode(config, spec, false),
  gfm: (config, spec) => markdownMode(config, spec, true),
  rst: rstMode,
} satisfies Record<string, registry.ModeFactory>);
Object.assign(registry.builtInMimeModes, {
  "text/markdown": "markdown",
  "text/x-markdown": "markdown",
  "text/x-gfm": "gfm",
  "text/x-rst": "rst",
});
