import { setUpAutosave } from "./autosave";
import { loadDraft } from "./drafts";
import { byId } from "./elements";
import { sample, setUpFiles } from "./files";
import { setUpFormatDialog } from "./format-dialog";
import { notify, reportFailure } from "./notice";
import { setUpPanels } from "./panels";
import { Session } from "./session";
import { setUpStatusBar } from "./status-bar";
import { setUpToolbar } from "./toolbar";

const draft = await loadDraft().catch((error) =>
  reportFailure("The unsaved text of the last visit could not be read", error),
);

const session = new Session(byId("editor"));
setUpToolbar(session);
setUpStatusBar(session);
setUpPanels(session);
setUpFiles(session);
setUpFormatDialog(session);
session.open(draft ?? sample("sample.rst"));
setUpAutosave(session);
if (draft) notify(`Your unsaved changes to ${draft.name} have been restored.`);

// For trying things in the console.
Object.assign(window, { view: session.view });
