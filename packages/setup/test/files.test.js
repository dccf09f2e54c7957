import assert from "node:assert/strict";
import zlib from "node:zlib";
import { EditorState, Text } from "@quoin/state";
import { seeded } from "../../../test/support/random.js";
import {
  decodeText,
  describeFormat,
  encodeText,
  encodings,
  maxFileSize,
  offsetToPos,
  posToOffset,
  readTextFile,
  TextFileError,
} from "@quoin/setup";

const SAMPLE = "Café “menu”\n===========\n\nSoup – 4 €\n";
const latin1 = (text) => Buffer.from(text, "latin1");
const utf16be = (text) => Buffer.from(text, "utf16le").swap16();
const WINDOWS = { "“": "\x93", "”": "\x94", "–": "\x96", "€": "\x80" };
const WRITERS = {
  "utf-8": (text) => Buffer.from(text),
  "utf-16le": (text) => Buffer.from(text, "utf16le"),
  "utf-16be": utf16be,
  "windows-1252": (text) => latin1(text.replace(/[“”–€]/g, (character) => WINDOWS[character])),
};

/** Decodes, and checks that the document of an editor is saved as the same bytes, with the format stored as JSON. */
function open(bytes, options) {
  const { text, format } = decodeText(bytes, options);
  const saved = encodeText(EditorState.create({ doc: text }).doc, JSON.parse(JSON.stringify(format)));
  assert.deepEqual(Buffer.from(saved), Buffer.from(bytes));
  return { text, format };
}

const refusal = (reason, message) => (error) => {
  assert.ok(error instanceof TextFileError, error.stack);
  assert.equal(error.reason, reason);
  assert.match(error.message, message);
  return true;
};

describe("decodeText", () => {
  for (const [encoding, write] of Object.entries(WRITERS))
    for (const bom of encoding === "windows-1252" ? [false] : [false, true])
      it(`reads ${encoding} ${bom ? "with" : "without"} a mark, with each line end`, () => {
        for (const lineEnd of ["\n", "\r\n", "\r"]) {
          const guess = !bom && encoding !== "utf-8" ? { guessed: true } : {};
          assert.deepEqual(open(write((bom ? "\ufeff" : "") + SAMPLE.replaceAll("\n", lineEnd))), {
            text: SAMPLE,
            format: { encoding, bom, lineEnd, ...guess },
          });
        }
      });

  it("reads an empty file, a lone mark, and a second mark as text", () => {
    assert.deepEqual(open(new Uint8Array(0)), {
      text: "",
      format: { encoding: "utf-8", bom: false, lineEnd: "\n" },
    });
    assert.equal(open(Buffer.from("\ufeff")).text, "");
    assert.equal(open(Buffer.from("\ufeff\ufeffa")).text, "\ufeffa");
  });

  it("takes an ArrayBuffer or a part of one, and names anything else", () => {
    const { buffer } = Uint8Array.of(9, 0xff, 0xfe, 0x61, 0, 9);
    assert.equal(decodeText(new DataView(buffer, 1, 4)).text, "a");
    assert.equal(decodeText(buffer.slice(1, 5)).text, "a");
    assert.throws(() => decodeText("abc"), /takes a Uint8Array or an ArrayBuffer, not String/);
  });

  it("recognises unmarked UTF-16 in other scripts", () => {
    for (const text of [
      "Привет, мир\nвторая строка\n",
      "一つの文章です。これは日本語。\n二行目もあります。\n",
      "مرحبا بالعالم\n",
    ])
      for (const encoding of ["utf-16le", "utf-16be"]) assert.equal(open(WRITERS[encoding](text)).text, text);
  });

  it("lets the user overrule a guess", () => {
    const bytes = Uint8Array.of(0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2);
    assert.equal(describeFormat(open(bytes).format), "Windows-1252 (guessed), LF");
    assert.deepEqual(open(bytes, { encoding: "CP1251" }), {
      text: "Привет",
      format: { encoding: "windows-1251", bom: false, lineEnd: "\n" },
    });
    assert.equal(open(Uint8Array.of(0x93, 0xfa, 0x96, 0x7b, 0x5c), { encoding: "sjis" }).text, "日本\\");
    assert.throws(
      () => decodeText(bytes, { encoding: "klingon" }),
      /Unsupported encoding "klingon"; use one of utf-8/,
    );
  });

  it("follows a declared encoding when the bytes are not UTF-8", () => {
    for (const line of [
      ".. -*- coding: iso-8859-2 -*-",
      '<?xml version="1.0" encoding="ISO-8859-2"?>',
      "<meta charset=latin2>",
    ]) {
      assert.deepEqual(open(latin1(`${line}\n\xb3`)), {
        text: `${line}\nł`,
        format: { encoding: "iso-8859-2", bom: false, lineEnd: "\n" },
      });
      assert.equal(open(Buffer.from(`${line}\nł`)).format.encoding, "utf-8");
    }
  });

  it("refuses bytes that contradict the mark or the option, naming the place", () => {
    assert.throws(
      () => decodeText(latin1("\xef\xbb\xbfa\r\nb\xe9")),
      refusal("undecodable", /not valid UTF-8: line 2/),
    );
    assert.throws(
      () => decodeText(latin1("\xff\xfea\0b")),
      refusal("undecodable", /UTF-16 LE: .* odd number of bytes \(5\)/),
    );
    assert.throws(
      () => decodeText(latin1("\x93"), { encoding: "shift_jis" }),
      refusal("undecodable", /Shift_JIS: line 1/),
    );
    assert.throws(() => decodeText(latin1("\xff\xfe\0\0a\0\0\0")), refusal("undecodable", /UTF-32/));
  });

  it("either refuses random bytes or saves them unchanged, in every encoding", () => {
    const random = seeded(1);
    const common = [10, 13, 13, 32, 97, 0, 0xc3, 0xa9, 0xff, 0xfe, 0xd8];
    for (const encoding of [undefined, ...encodings]) {
      try {
        new TextDecoder(encoding);
      } catch {
        assert.fail(`${encoding} is listed but not supported`);
      }
      let read = 0;
      for (let round = 0; round < 150; round++) {
        const bytes = Uint8Array.from({ length: random.between(0, 9) }, () =>
          random.chance(0.7) ? random.pick(common) : random.between(0, 255),
        );
        try {
          open(bytes, { encoding, allowBinary: true });
          read++;
        } catch (error) {
          if (!(error instanceof TextFileError && error.reason === "undecodable")) throw error;
        }
      }
      assert.ok(read > 20, `${encoding}: only ${read} were read`);
    }
  });

  it("keeps emoji, combining marks, NUL, escapes and right-to-left text", () => {
    const text = "👩‍👩‍👧 e\u0301 a\0b \x1b[1m\f שלום \u2028 \ufffd\n";
    for (const encoding of ["utf-8", "utf-16le", "utf-16be"])
      for (const bom of [false, true]) assert.equal(open(encodeText(text, { encoding, bom })).text, text);
    for (const short of ["a\0b", "ab\0c", "\0"]) assert.equal(open(Buffer.from(short)).text, short);
    assert.equal(open(utf16be("\ufeffa\ud800b")).text, "a\ud800b");
  });

  it("refuses binary files with the reason", () => {
    const random = seeded(2);
    assert.throws(() => decodeText(latin1("\x89PNG\r\n\x1a\n")), refusal("binary", /a PNG image/));
    assert.throws(() => decodeText(zlib.gzipSync(SAMPLE)), refusal("binary", /gzip/));
    const noise = Array.from({ length: 50 }, () =>
      Uint8Array.from({ length: random.between(300, 9000) }, () => random.between(0, 255)),
    );
    const numbers = Uint16Array.from({ length: 200 }, (_, index) => index);
    for (const bytes of [...noise, numbers, new Uint8Array(1000), Uint8Array.of(0, 1, 2, 3)])
      assert.throws(() => decodeText(bytes), refusal("binary", /binary file.* NUL or control/));
    assert.equal(open(new Uint8Array(5), { allowBinary: true }).text, "\0\0\0\0\0");
  });

  it("refuses a file past the size limit", () => {
    assert.throws(
      () => decodeText(new Uint8Array(maxFileSize + 1)),
      refusal("too-large", /268,435,457 bytes.* limit is 256 MB/),
    );
    assert.equal(decodeText(latin1("abc"), { maxSize: 3 }).text, "abc");
  });
});

describe("readTextFile", () => {
  it("reads a blob", async () => {
    assert.equal((await readTextFile(new Blob([utf16be(`\ufeff${SAMPLE}`)]))).text, SAMPLE);
  });

  it("refuses a large or binary file without loading it", async () => {
    const blob = Object.assign(new Blob([new Uint8Array(20_000)]), {
      arrayBuffer: () => assert.fail("loaded"),
    });
    await assert.rejects(readTextFile(blob, { maxSize: 100 }), refusal("too-large", /20,000 bytes/));
    await assert.rejects(readTextFile(blob), refusal("binary", /first 8192 bytes/));
  });
});

describe("mixed line ends", () => {
  const bytes = latin1("a\r\nb\nc\r\nd\re");
  const saved = (text, format) => Buffer.from(encodeText(text, format)).toString();

  it("are reported, and kept in an unedited file", () => {
    const { text, format } = open(bytes);
    assert.equal(text, "a\nb\nc\nd\ne");
    assert.equal(describeFormat(format), "UTF-8, mixed line ends (LF 1, CRLF 2, CR 1)");
    const german = EditorState.create({
      extensions: EditorState.phrases.of({ "mixed line ends ($)": "gemischt: $" }),
    });
    assert.equal(describeFormat(format, german), "UTF-8, gemischt: LF 1, CRLF 2, CR 1");
  });

  it("become the most frequent one after an edit", () => {
    assert.equal(saved("a\nb\nX\nd\ne", decodeText(bytes).format), "a\r\nb\r\nX\r\nd\r\ne");
  });

  it("become the one that the user chooses", () => {
    const { text, format } = decodeText(bytes);
    assert.equal(saved(text, { ...format, lineEnd: "\n" }), text);
    assert.equal(saved(text, decodeText(bytes, { lineEnd: "\r\n" }).format), "a\r\nb\r\nc\r\nd\r\ne");
  });
});

describe("encodeText", () => {
  it("names a character that the encoding lacks, and its place", () => {
    const format = { encoding: "windows-1252", lineEnd: "\r\n" };
    assert.throws(
      () => encodeText("a\nb😀", format),
      refusal("unencodable", /Windows-1252 cannot hold "😀" \(U\+1F600\) at line 2, column 2/),
    );
    assert.throws(() => encodeText("a\n\n\x80", format), { pos: 3 });
    assert.throws(
      () => encodeText("a\udc00", { bom: true }),
      refusal("unencodable", /lone surrogate U\+DC00 at line 1, column 2.*UTF-16/),
    );
  });

  it("does not double the CR of a string that has CRLF already", () => {
    assert.deepEqual([...encodeText("a\r\nb\n", { lineEnd: "\r\n" })], [97, 13, 10, 98, 13, 10]);
  });

  it("names a bad argument", () => {
    assert.throws(() => encodeText("a", { lineEnd: "CRLF" }), /not "CRLF"/);
    assert.throws(() => encodeText(null), /a string or a Text, not null/);
  });
});

describe("offsets in a file", () => {
  it("agree with counting the characters of the file", () => {
    const random = seeded(3);
    for (let round = 0; round < 200; round++) {
      const ends = random.pick([["\r\n"], ["\n"], ["\r"], ["\r\n", "\n", "\r"]]);
      const raw = Array.from({ length: random.between(0, 15) }, () =>
        random.pick(["é", "b", random.pick(ends)]),
      ).join("");
      const { text, format } = decodeText(Buffer.from(raw));
      const doc = Text.of(text.split("\n"));
      for (let offset = 0; offset <= raw.length; offset++) {
        const splitsPair = raw[offset - 1] === "\r" && raw[offset] === "\n";
        const pos = raw.slice(0, offset).replaceAll("\r\n", "\n").length - (splitsPair ? 1 : 0);
        assert.equal(offsetToPos(doc, offset, format), pos);
        if (!splitsPair) assert.equal(posToOffset(doc, pos, format), offset);
      }
    }
  });

  it("assume CRLF, and refuse what is outside the file", () => {
    const doc = Text.of(["a", "b"]);
    assert.deepEqual([posToOffset(doc, 2), offsetToPos(doc, 4)], [3, 3]);
    assert.throws(() => offsetToPos(doc, 5), /Offset 5 is outside a file of length 4/);
  });
});
