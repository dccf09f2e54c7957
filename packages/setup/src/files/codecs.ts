/** Converts between one encoding's bytes and strings, without loss. A byte-order mark is a character here. */
export interface Codec {
  /** Null if the bytes are not valid, or would not be written back as they are. */
  decode(bytes: Uint8Array): string | null;
  /** The bytes, or the index of the first character that the encoding lacks. */
  encode(text: string): Uint8Array<ArrayBuffer> | number;
}

const LONE_SURROGATE = /\p{Surrogate}/u;
const DOUBLE_BYTE = ["shift_jis", "euc-jp", "euc-kr", "gbk", "big5"];
/** Bytes 0x80–0x9F. Node 20's `TextDecoder` reads them as control characters. */
const WINDOWS_1252_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const NONE = -1;

function decodeStrictly(decoder: TextDecoder, bytes: Uint8Array): string | null {
  try {
    return decoder.decode(bytes);
  } catch (error) {
    if (error instanceof Error && error.name === "TypeError") return null;
    throw error;
  }
}

function strictDecoder(encoding: string): TextDecoder {
  return new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
}

/** Builds a string of `length` code units. Unlike `TextDecoder`, it keeps lone surrogates. */
function stringOf(length: number, unitAt: (index: number) => number): string {
  const block = new Uint16Array(8192);
  const parts: string[] = [];
  for (let start = 0; start < length; start += block.length) {
    const size = Math.min(block.length, length - start);
    for (let index = 0; index < size; index++) block[index] = unitAt(start + index);
    parts.push(Reflect.apply(String.fromCharCode, null, block.subarray(0, size)));
  }
  return parts.join("");
}

const utf8: Codec = {
  decode: (bytes) => decodeStrictly(strictDecoder("utf-8"), bytes),
  encode: (text) => LONE_SURROGATE.exec(text)?.index ?? new TextEncoder().encode(text),
};

function utf16(littleEndian: boolean): Codec {
  return {
    decode(bytes) {
      const units = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      return bytes.length % 2
        ? null
        : stringOf(bytes.length / 2, (index) => units.getUint16(index * 2, littleEndian));
    },
    encode(text) {
      const units = new DataView(new ArrayBuffer(text.length * 2));
      for (let index = 0; index < text.length; index++)
        units.setUint16(index * 2, text.charCodeAt(index), littleEndian);
      return new Uint8Array(units.buffer);
    },
  };
}

/** `codes` has, for each code unit, its one or two bytes as a number. */
function encodeByTable(codes: Int32Array, maxWidth: number, text: string): ReturnType<Codec["encode"]> {
  const bytes = new Uint8Array(text.length * maxWidth);
  let length = 0;
  for (let index = 0; index < text.length; index++) {
    const code = codes[text.charCodeAt(index)];
    if (code === NONE) return index;
    if (code > 0xff) bytes[length++] = code >> 8;
    bytes[length++] = code;
  }
  return length < bytes.length ? bytes.slice(0, length) : bytes;
}

function singleByte(encoding: string): Codec {
  const decoder = strictDecoder(encoding);
  const units = Int32Array.from({ length: 256 }, (_, byte) => {
    if (byte < 0x80) return byte;
    if (encoding === "windows-1252") return byte < 0xa0 ? WINDOWS_1252_EXTRAS.charCodeAt(byte - 0x80) : byte;
    return decodeStrictly(decoder, Uint8Array.of(byte))?.charCodeAt(0) ?? NONE;
  });
  const codes = new Int32Array(0x10000).fill(NONE);
  units.forEach((unit, byte) => unit !== NONE && (codes[unit] = byte));
  return {
    decode(bytes) {
      if (units.includes(NONE) && bytes.some((byte) => units[byte] === NONE)) return null;
      return stringOf(bytes.length, (index) => units[bytes[index]]);
    },
    encode: (text) => encodeByTable(codes, 1, text),
  };
}

/** The platform only decodes these encodings, so the table for writing comes from decoding every code. */
function doubleByte(encoding: string): Codec {
  const decoder = new TextDecoder(encoding);
  const codes = new Int32Array(0x10000).fill(NONE);
  function learn(...bytes: number[]): void {
    const character = decoder.decode(Uint8Array.from(bytes));
    if (character.length === 1 && character !== "\ufffd" && codes[character.charCodeAt(0)] === NONE)
      codes[character.charCodeAt(0)] = bytes.reduce((code, byte) => (code << 8) | byte);
  }
  for (let byte = 0; byte <= 0xff; byte++) learn(byte);
  for (let lead = 0x81; lead < 0xff; lead++) {
    // These rows of Shift_JIS repeat later ones, and encoders write the later.
    if (encoding === "shift_jis" && (lead === 0xed || lead === 0xee)) continue;
    for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
  }
  return {
    decode(bytes) {
      const text = decoder.decode(bytes);
      const again = encodeByTable(codes, 2, text);
      const same =
        typeof again !== "number" &&
        again.length === bytes.length &&
        again.every((byte, at) => byte === bytes[at]);
      return same ? text : null;
    },
    encode: (text) => encodeByTable(codes, 2, text),
  };
}

const tables = new Map<string, Codec>();

/** The codec for an entry of `encodings`. */
export function codecFor(encoding: string): Codec {
  if (encoding === "utf-8") return utf8;
  if (encoding.startsWith("utf-16")) return utf16(encoding === "utf-16le");
  if (!tables.has(encoding))
    tables.set(encoding, (DOUBLE_BYTE.includes(encoding) ? doubleByte : singleByte)(encoding));
  return tables.get(encoding)!;
}
