// Opening and saving.
import { type DecodeOptions, describeFormat, encodeText, readTextFile, TextFileError } from "@quoin/setup";
import { byId } from "./elements";
import { notify, reportFailure } from "./notice";
import markdownSample from "./samples/sample.md";
import rstSample from "./samples/sample.rst";
import type { Session, Source } from "./session";

export function sample(name: string): Source {
  return {
    name,
    text: name.endsWith(".md") ? markdownSample : rstSample,
    format: { encoding: "utf-8", bom: false, lineEnd: "\n" },
  };
}

function replaceDocument(session: Session, source: Source): void {
  if (session.unsaved && !confirm(`${session.name} has unsaved changes. Open ${source.name} and lose them?`))
    return;
  session.open(source);
  const { guessed, mixedLineEnds } = source.format;
  const doubts = [
    guessed && "Its encoding is a guess.",
    mixedLineEnds && "If you edit it, all its lines get the most frequent line end.",
  ];
  notify(
    guessed || mixedLineEnds
      ? `${source.name} was read as ${describeFormat(source.format)}. ${doubts.filter(Boolean).join(" ")}`
      : null,
    true,
  );
}

export async function openFile(session: Session, file: File, options?: DecodeOptions): Promise<void> {
  try {
    replaceDocument(session, { name: file.name, file, ...(await readTextFile(file, options)) });
  } catch (error) {
    reportFailure(`${file.name} was not opened`, error);
  }
}

function save(session: Session): void {
  const { view } = session;
  try {
    const href = URL.createObjectURL(new Blob([encodeText(view.state.doc, session.format)]));
    Object.assign(document.createElement("a"), { href, download: session.name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    session.markSaved();
    notify(null);
  } catch (error) {
    if (!(error instanceof TextFileError)) throw error;
    notify(`${session.name} was not saved. ${error.message}`, true);
    if (error.pos !== undefined) view.dispatch({ selection: { anchor: error.pos }, scrollIntoView: true });
  }
}

/** The listeners capture, or the editor would insert the file's text. */
function acceptDrops(session: Session): void {
  for (const type of ["dragover", "dragleave", "drop"] as const)
    addEventListener(
      type,
      (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        event.stopPropagation();
        document.body.classList.toggle("dropping", type === "dragover");
        if (type === "drop") void openFile(session, event.dataTransfer.files[0]);
      },
      true,
    );
}

export function setUpFiles(session: Session): void {
  const picker = byId<HTMLInputElement>("file");
  const samples = byId<HTMLSelectElement>("sample");
  byId("open").onclick = () => picker.click();
  byId("save").onclick = () => save(session);
  picker.onchange = async () => {
    if (picker.files?.[0]) await openFile(session, picker.files[0]);
    picker.value = "";
  };
  samples.onchange = () => {
    replaceDocument(session, sample(samples.value));
    samples.value = "";
  };
  addEventListener("keydown", (event) => {
    const action =
      (event.ctrlKey || event.metaKey) &&
      !event.altKey &&
      !event.shiftKey &&
      { s: "save", o: "open" }[event.key];
    if (!action || event.defaultPrevented) return;
    event.preventDefault();
    byId(action).click();
  });
  acceptDrops(session);
}
