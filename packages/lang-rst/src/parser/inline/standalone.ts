// URIs and email addresses in running text.
import { Char, codePointBefore, isAlphanumeric, isAsciiLetter, isEscaped } from "../characters";
import { INLINE_SPAN } from "../limits";
import type { Range } from "../source";
import { mayFollow, mayPrecede } from "./punctuation";

const SCHEMES = new Set(
  `about acap addbook afp afs aim callto castanet chttp cid crid data dav dict dns eid fax feed file finger
  freenet ftp go gopher gsm-sms h323 h324 hdl hnews http https hydra iioploc ilu im imap info ior ipp irc
  iris.beep iseek jar javascript jdbc ldap lifn livescript lrq mailbox mailserver mailto md5 mid mocha modem
  mtqp mupdate news nfs nntp opaquelocktoken phone pop pop3 pres printer prospero rdar res rtsp rvp rwhois rx
  sdp service shttp sip sips smb snews snmp soap.beep soap.beeps ssh t120 tag tcp tel telephone telnet tftp
  tip tn3270 tv urn uuid vemmi videotex view-source wais whodp whois++ x-man-page xmlrpc.beep xmlrpc.beeps
  z39.50r z39.50s`.split(/\s+/),
);

function characterClass(punctuation: string): (code: number) => boolean {
  const members = Uint8Array.from({ length: 128 }, (_, code) =>
    Number(isAlphanumeric(code) || punctuation.includes(String.fromCharCode(code))),
  );
  return (code) => code < 128 && members[code] === 1;
}

const inScheme = characterClass(".+-");
const inUri = characterClass("-_.!~*'()[];/:@&=+$,%\\");
const inMailbox = characterClass("-_!~*'{|}/#?^`&=+$%\\");
const endsUri = characterClass("_~*/=+");

/** The longest scheme, and the longest part of an address before its `@`. */
const HEAD_LENGTH = 256;

export interface Link extends Range {
  /** False for what has the shape of a URI, but a scheme that is not known. */
  readonly known: boolean;
}

/** Finds the links in a stretch of text that holds no other markup. */
export class LinkFinder {
  constructor(
    private readonly text: string,
    private readonly end: number,
    /** Whether the text is part of a huge paragraph, where only real neighbours count and links are bounded. */
    private readonly inPart: boolean,
    /** Where the paragraph starts. */
    private readonly start: number,
  ) {}

  /** The first link from `from`. */
  find(from: number): Link | null {
    const { text, end } = this;
    for (let pos = from; pos < end; pos++) {
      const code = text.charCodeAt(pos);
      const link =
        code === Char.Colon ? this.uri(from, pos) : code === Char.At ? this.address(from, pos) : null;
      if (link) return link;
    }
    return null;
  }

  private mayStart(pos: number, floor: number): boolean {
    return pos === (this.inPart ? this.start : floor) || mayPrecede(codePointBefore(this.text, pos));
  }

  private mayEnd(pos: number): boolean {
    return pos === this.end || mayFollow(this.text.codePointAt(pos)!);
  }

  /** Whether a URI, or the part of one before its query or fragment, can have its last character before `pos`. */
  private isLast(pos: number): boolean {
    const code = this.text.charCodeAt(pos - 1);
    return endsUri(code) || (inUri(code) && pos < this.end && this.text.charCodeAt(pos) === Char.Greater);
  }

  /** A backslash that escapes may stand in a URI, but one that is itself escaped may not. */
  private isEscapedBackslash(pos: number): boolean {
    return this.text.charCodeAt(pos) === Char.Backslash && this.text.charCodeAt(pos - 1) === Char.Backslash;
  }

  private limitFrom(pos: number): number {
    return this.inPart ? Math.min(this.end, pos + INLINE_SPAN - HEAD_LENGTH) : this.end;
  }

  /** The furthest end of a URI that goes on at `from`, where the `later` parts may still come; -1 if none. */
  private uriEnd(from: number, later: string, limit: number): number {
    let end = from;
    while (end < limit && inUri(this.text.charCodeAt(end)) && !this.isEscapedBackslash(end)) end++;
    const part = end < limit && end > from && this.isLast(end) ? later.indexOf(this.text[end]) : -1;
    const further = part < 0 ? -1 : this.uriEnd(end + 1, later.slice(part + 1), limit);
    if (further >= 0) return further;
    for (; end > from; end--) if (this.isLast(end) && this.mayEnd(end)) return end;
    return -1;
  }

  private uri(floor: number, colon: number): Link | null {
    const { text } = this;
    if (!inUri(text.charCodeAt(colon + 1))) return null;
    let from = -1;
    for (
      let pos = colon - 1;
      pos >= Math.max(floor, colon - HEAD_LENGTH) && inScheme(text.charCodeAt(pos));
      pos--
    ) {
      if (isAsciiLetter(text.charCodeAt(pos)) && this.mayStart(pos, floor)) from = pos;
    }
    if (from < 0) return null;
    const known = SCHEMES.has(text.slice(from, colon).toLowerCase());
    if (!known && this.inPart) return null;
    const to = this.uriEnd(colon + 1, "?#", this.limitFrom(colon));
    return to < 0 ? null : { from, to, known };
  }

  private address(floor: number, at: number): Link | null {
    const { text } = this;
    if (isEscaped(text, at, floor) || !inMailbox(text.charCodeAt(at + 1))) return null;
    let from = -1;
    for (let pos = at - 1; pos >= Math.max(floor, at - HEAD_LENGTH); pos--) {
      const code = text.charCodeAt(pos);
      if (code === Char.Period ? !inMailbox(text.charCodeAt(pos + 1)) : !inMailbox(code)) break;
      if (code !== Char.Period && this.mayStart(pos, floor)) from = pos;
    }
    if (from < 0) return null;
    const limit = this.limitFrom(at);
    let to = at + 1;
    while (to < limit && (inMailbox(text.charCodeAt(to)) || text.charCodeAt(to) === Char.Period)) to++;
    for (to = Math.min(limit, to + 1); to > at + 2; to--) {
      if (this.isLast(to) && this.mayEnd(to)) return { from, to, known: true };
    }
    return null;
  }
}

/** Whether `text` starts with a URI or an email address. */
export function startsWithLink(text: string): boolean {
  return new LinkFinder(text, text.length, false, 0).find(0)?.from === 0;
}
