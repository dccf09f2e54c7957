// Colours as [red, green, blue, alpha], and WCAG 2's contrast ratio.

export function parseHex(hex) {
  const [red, green, blue, alpha = 255] = hex.match(/\w\w/g).map((pair) => parseInt(pair, 16));
  return [red, green, blue, alpha / 255];
}

export function parseRGB(css) {
  const [red, green, blue, alpha = 1] = css.match(/[\d.]+/g).map(Number);
  return [red, green, blue, alpha];
}

/** What `layers`, from the bottom up, look like together. */
export function flatten(layers) {
  return layers.reduce((under, over) =>
    under.map((part, index) => (index < 3 ? part + (over[index] - part) * over[3] : 1)),
  );
}

function luminance(colour) {
  const [red, green, blue] = colour
    .map((part) => part / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

export function contrast(first, second) {
  const [dark, light] = [first, second].map(luminance).sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}
