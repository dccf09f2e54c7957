import type { Extension } from "@quoin/state";
import { type EditorView, logException, ViewPlugin, type ViewUpdate } from "@quoin/view";
import { type LintConfig, lintSettings, type LintSource } from "./config";
import type { Diagnostic } from "./diagnostic";
import { lintExtension, setDiagnostics } from "./extension";

/** The milliseconds for which a source's answer waits for those of slower sources. */
const PATIENCE = 200;

/** Runs the sources after a pause. Only the latest run counts, and only while its document is the editor's. */
class Scheduler {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private partialTimer: ReturnType<typeof setTimeout> | undefined;
  private currentRun: object | null = null;

  constructor(private readonly view: EditorView) {
    this.schedule();
  }

  update(update: ViewUpdate): void {
    const settings = update.state.facet(lintSettings);
    const reconfigured = settings !== update.startState.facet(lintSettings);
    if (update.docChanged || reconfigured) this.currentRun = null;
    if (update.docChanged || reconfigured || settings.needsRefresh(update)) this.schedule();
  }

  destroy(): void {
    clearTimeout(this.timer);
    clearTimeout(this.partialTimer);
    this.currentRun = null;
  }

  hurry(): void {
    if (this.timer !== undefined) this.run();
  }

  private schedule(): void {
    const { sources, delay } = this.view.state.facet(lintSettings);
    clearTimeout(this.timer);
    this.timer = sources.length > 0 ? setTimeout(() => this.run(), delay) : undefined;
  }

  private run(): void {
    const { view } = this;
    clearTimeout(this.timer);
    this.timer = undefined;
    const { sources } = view.state.facet(lintSettings);
    const answers: (readonly Diagnostic[])[] = (this.currentRun = []);
    let awaited = sources.length;
    const publish = (): void => {
      if (this.currentRun !== answers) return;
      try {
        view.dispatch(setDiagnostics(view.state, answers.flat()));
      } catch (exception) {
        logException(view.state, exception, "A lint source's diagnostics");
      }
    };
    sources.forEach(async (source, index) => {
      answers[index] = await this.ask(source);
      if (this.currentRun !== answers) return;
      clearTimeout(this.partialTimer);
      if (--awaited === 0) publish();
      else this.partialTimer = setTimeout(publish, PATIENCE);
    });
  }

  /** A source that fails is reported, and does not hold up the others. */
  private async ask(source: LintSource): Promise<readonly Diagnostic[]> {
    try {
      return (await source(this.view)) ?? [];
    } catch (exception) {
      logException(this.view.state, exception, "A lint source");
      return [];
    }
  }
}

const scheduler = ViewPlugin.fromClass(Scheduler);

/**
 * Runs `source` at the start and whenever typing pauses, and shows its diagnostics with those of other sources.
 * With null as the source, it only sets options.
 */
export function linter(source: LintSource | null, config: LintConfig = {}): Extension {
  return [lintSettings.of({ source, config }), scheduler, lintExtension];
}

/** If the sources are waiting for a pause, runs them now. */
export function forceLinting(view: EditorView): void {
  view.plugin(scheduler)?.hurry();
}
