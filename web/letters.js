// Bytes as ASCII text, six bytes in seven letters. Base64 would take eight, and the page would pass 1.5 MB.

/** All of ASCII but the twelve characters that an HTML parser, an editor or a terminal might change or act on. */
const LETTERS = Uint8Array.from({ length: 128 }, (_, code) => code).filter(
  (code) => !"\x00\b\t\n\v\f\r\x1a\x1b\x7f<&".includes(String.fromCharCode(code)),
);
const BASE = LETTERS.length;

/** The last group is filled up with zeros. @param {Uint8Array} bytes @returns {string} */
export function toLetters(bytes) {
  const letters = new Uint8Array(7 * Math.ceil(bytes.length / 6));
  for (let group = 0; 6 * group < bytes.length; group++) {
    let number = 0;
    for (let place = 0; place < 6; place++) number = 256 * number + (bytes[6 * group + place] ?? 0);
    for (let place = 6; place >= 0; place--) {
      letters[7 * group + place] = LETTERS[number % BASE];
      number = Math.floor(number / BASE);
    }
  }
  return new TextDecoder().decode(letters);
}

/** @param {string} text @returns {Uint8Array<ArrayBuffer>} */
export function fromLetters(text) {
  const digits = new Uint8Array(256);
  for (const [digit, letter] of LETTERS.entries()) digits[letter] = digit;
  const letters = new TextEncoder().encode(text);
  const bytes = new DataView(new ArrayBuffer(6 * Math.floor(letters.length / 7)));
  for (let from = 0, to = 0; to < bytes.byteLength; to += 6) {
    let number = 0;
    for (const end = from + 7; from < end; from++) number = BASE * number + digits[letters[from]];
    bytes.setUint16(to, number / 2 ** 32);
    bytes.setUint32(to + 2, number);
  }
  return new Uint8Array(bytes.buffer);
}
