import { CurveClipError, describe } from '../../errors.js';

const NEWLINE = 0x0a;

/** The text of a file, in the encoding that its first bytes or its XML declaration give, and otherwise in UTF-8. */
export function decodeText(bytes: Uint8Array): string {
  const decoder = decoderFor(markedEncoding(bytes) ?? declaredEncoding(bytes) ?? 'utf-8');
  try {
    // Unless it is streaming, Node 20 reads windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: decoder.encoding !== 'utf-8' }) + decoder.decode();
  } catch {
    const line = firstBadLine(bytes, decoder.encoding);
    const remedy = 'save the file as UTF-8, or name its encoding in an XML declaration';
    throw new CurveClipError('invalid-svg', `line ${line}: the text is not valid ${decoder.encoding}; ${remedy}`);
  }
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** From a byte-order mark, or from the zero byte that UTF-16 puts beside an ASCII character. */
function markedEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) return 'utf-32';
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return undefined;
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 256));
  const label = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/.exec(start)?.[1];
  // The declaration was just read as single bytes, so a claim of UTF-16 is left over from before a conversion.
  return label && /^utf-?16/i.test(label) ? undefined : label;
}

function decoderFor(encoding: string) {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    const message = `line 1: the encoding ${describe(encoding)} is not supported; save the file as UTF-8`;
    throw new CurveClipError('invalid-svg', message);
  }
}

function firstBadLine(bytes: Uint8Array, encoding: string): number {
  const decoder = decoderFor(encoding);
  let line = 1;
  try {
    for (let from = 0, to = bytes.indexOf(NEWLINE); to >= 0; from = to + 1, to = bytes.indexOf(NEWLINE, from)) {
      decoder.decode(bytes.subarray(from, to + 1), { stream: true });
      line++;
    }
  } catch {
    // The count has stopped at the line that does not decode.
  }
  return line;
}
