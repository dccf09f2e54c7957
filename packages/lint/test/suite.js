/* global F */
import { describeFeature } from "../../view/test/features/suite.js";

/** A suite with both lint packages, and the page functions `problem`, `start` and `listed`. */
export function describeLint(title, options, declare) {
  describeFeature(title, { packages: ["lint"], ...options }, (tab) => {
    before(() =>
      tab.run(() => {
        window.problem = (from, to, severity = "error", more = {}) => ({
          from,
          to,
          severity,
          message: `${severity} at ${from}`,
          ...more,
        });
        window.start = async (
          library,
          diagnostics,
          extensions = [],
          doc = "one two three\nfour\n\nfive six\nseven",
        ) => {
          const keys = library.keymap.of(library.lintKeymap);
          await T.editor(library, {
            doc,
            height: 300,
            parent: F.container({ marginTop: "150px" }),
            extensions: [keys, extensions],
          });
          if (diagnostics) await F.dispatch(library.setDiagnostics(view.state, diagnostics));
        };
        window.listed = (library) => {
          const messages = [];
          library.forEachDiagnostic(view.state, ({ message }) => messages.push(message));
          return messages;
        };
      }),
    );
    beforeEach(() => tab.page.mouse.move(700, 5));
    declare(tab);
  });
}
