import type { EditorView } from "../../editor-view";

/** The screen position from which the markers of a layer are placed. Reads the layout. */
export function layerOrigin({ scrollDOM, scaleX, scaleY }: EditorView): { x: number; y: number } {
  const { left, top } = scrollDOM.getBoundingClientRect();
  return {
    x: left + (scrollDOM.clientLeft - scrollDOM.scrollLeft) * scaleX,
    y: top + (scrollDOM.clientTop - scrollDOM.scrollTop) * scaleY,
  };
}

/** The screen positions between which lines have their text. */
export interface TextEdges {
  readonly left: number;
  readonly right: number;
}

/** Goes by the first drawn line. Reads the layout. */
export function textEdges({ contentDOM, scaleX }: EditorView): TextEdges {
  const { left, right } = contentDOM.getBoundingClientRect();
  const line = contentDOM.querySelector(".cm-line");
  if (!line) return { left, right };
  const outer = getComputedStyle(contentDOM);
  const style = getComputedStyle(line);
  const pixels = (length: string): number => (parseFloat(length) || 0) * scaleX;
  const hanging = Math.min(0, pixels(style.textIndent));
  const inset = (side: "Left" | "Right"): number =>
    pixels(outer[`padding${side}`]) +
    Math.max(
      0,
      pixels(style[`padding${side}`]) +
        pixels(style[`border${side}Width`]) +
        ((style.direction === "rtl") === (side === "Right") ? hanging : 0),
    );
  return { left: left + inset("Left"), right: right - inset("Right") };
}
