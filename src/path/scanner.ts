import { MAX_COORDINATE } from '../curve/tolerance.js';
import { arity, isFlag, type PathBuilder } from './builder.js';

const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;
const UPPER_E = 0x45;
const LOWER_E = 0x65;

/** Up to 15 digits and these powers are exact doubles, so their quotient is the correctly rounded number. */
const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

const DECLINED = -1;

/**
 * The fast reader of well-formed path data. Draws the commands from `from` on, and returns the offset after the last one
 * that it took. It declines anything else without judging it.
 */
export function scan(data: string, from: number, builder: PathBuilder): number {
  const numbers = [0.5, 0, 0, 0, 0, 0, 0];
  for (let done = from; ; ) {
    let at = skipSpace(data, done);
    if (at === data.length) return at;
    // Browsers take a comma after any number, also before a command or the end.
    if (data.charCodeAt(at) === COMMA && builder.endsInNumber) {
      at = skipSpace(data, at + 1);
      if (at === data.length) return at;
    }
    let letter = builder.repeated;
    const implicit = data.charCodeAt(at) <= NINE;
    if (!implicit) letter = data[at++];
    if (builder.repeated === '' && letter !== 'M' && letter !== 'm') return done;
    const count = arity(letter);
    if (count < (implicit ? 1 : 0)) return done;
    for (let i = 0; i < count; i++) {
      at = skipSpace(data, at);
      if (codeAt(data, at) === COMMA && i > 0) at = skipSpace(data, at + 1);
      at = isFlag(count, i) ? readFlag(data, at, numbers, i) : readNumber(data, at, numbers, i);
      if (at === DECLINED) return done;
    }
    if (!builder.draw(letter, numbers)) return done;
    done = at;
  }
}

/** Never reads past the end, which would cost the optimised code its integer arithmetic. */
function codeAt(data: string, at: number): number {
  return at < data.length ? data.charCodeAt(at) : 0;
}

function skipSpace(data: string, from: number): number {
  for (let at = from; ; at++) {
    const code = codeAt(data, at);
    if (code > 0x20 || !(code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09 || code === 0x0c)) return at;
  }
}

function readFlag(data: string, at: number, numbers: number[], index: number): number {
  const flag = codeAt(data, at) - ZERO;
  numbers[index] = flag;
  return flag === 0 || flag === 1 ? at + 1 : DECLINED;
}

function readNumber(data: string, from: number, numbers: number[], index: number): number {
  let at = from;
  let code = codeAt(data, at);
  const sign = code === MINUS ? -1 : 1;
  if (code === MINUS || code === PLUS) code = codeAt(data, ++at);
  let mantissa = 0;
  let digits = 0;
  let decimals = 0;
  for (; isDigit(code); code = codeAt(data, ++at), digits++) mantissa = mantissa * 10 + (code - ZERO);
  if (code === DOT) {
    code = codeAt(data, ++at);
    for (; isDigit(code); code = codeAt(data, ++at), decimals++) mantissa = mantissa * 10 + (code - ZERO);
  }
  if (digits + decimals === 0) return DECLINED;

  if (code === LOWER_E || code === UPPER_E) {
    code = codeAt(data, ++at);
    if (code === MINUS || code === PLUS) at++;
    while (isDigit(codeAt(data, at))) at++;
  } else if (digits + decimals < POWERS_OF_TEN.length) {
    numbers[index] = (sign * mantissa) / POWERS_OF_TEN[decimals];
    return at;
  }
  // An exponent with no digits gives NaN.
  numbers[index] = Number(data.slice(from, at));
  return Math.abs(numbers[index]) <= MAX_COORDINATE ? at : DECLINED;
}

function isDigit(code: number): boolean {
  return code >= ZERO && code <= NINE;
}
