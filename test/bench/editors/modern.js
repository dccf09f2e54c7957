// What Quoin and CodeMirror 6 share: one API. Each editor module sets `window.editor` to the same few functions.

export function modernEditor({ EditorView, basicSetup }, language) {
  const size = EditorView.theme({ "&": { height: "100%" }, ".cm-scroller": { font: "13px/18px monospace" } });
  let view;
  return {
    open(parent, doc, { wrap, extensions = [] } = {}) {
      view = window.view = new EditorView({
        doc,
        parent,
        extensions: [basicSetup, language(), size, wrap ? EditorView.lineWrapping : [], extensions],
      });
      view.focus();
    },
    goTo: (anchor) => view.dispatch({ selection: { anchor }, scrollIntoView: true }),
    text: () => view.state.doc.toString(),
    close: () => view.destroy(),
  };
}
