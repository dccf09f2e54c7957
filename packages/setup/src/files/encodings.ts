/** The encodings that files can be read and written in, by their standard names, the common ones first. */
export const encodings: readonly string[] = `utf-8 utf-16le utf-16be windows-1252 windows-1250 windows-1251
  windows-1253 windows-1254 windows-1255 windows-1256 windows-1257 windows-1258 windows-874 iso-8859-2 iso-8859-3
  iso-8859-4 iso-8859-5 iso-8859-6 iso-8859-7 iso-8859-8 iso-8859-10 iso-8859-13 iso-8859-14 iso-8859-15 koi8-r
  koi8-u ibm866 macintosh shift_jis euc-jp euc-kr gbk big5`.split(/\s+/);

/** The entry of `encodings` that a label such as "latin1" or "UTF8" stands for. */
export function findEncoding(label: string): string | undefined {
  for (const spelling of [label, label.replace(/[-_]/g, "")])
    try {
      const { encoding } = new TextDecoder(spelling);
      return encodings.includes(encoding) ? encoding : undefined;
    } catch {
      // The platform does not know this spelling.
    }
  return undefined;
}

export function checkEncoding(label: string): string {
  const encoding = typeof label === "string" && findEncoding(label);
  if (encoding) return encoding;
  throw new RangeError(`Unsupported encoding ${JSON.stringify(label)}; use one of ${encodings.join(", ")}`);
}

export function isUnicode(encoding: string): boolean {
  return encoding.startsWith("utf-");
}

/** An encoding's name as people write it. */
export function encodingTitle(encoding: string): string {
  if (encoding === "shift_jis") return "Shift_JIS";
  if (/^(windows|mac|big)/.test(encoding)) return encoding[0].toUpperCase() + encoding.slice(1);
  return encoding.toUpperCase().replace(/[LB]E$/, " $&");
}
