// Telnet commands (RFC 854, RFC 885) and the options that MUDs use.
export { OPTION, optionName } from '../../../shared/telnet-options';

export const IAC = 255;
export const DONT = 254;
export const DO = 253;
export const WONT = 252;
export const WILL = 251;
export const SB = 250;
export const GA = 249;
export const SE = 240;
export const EOR = 239;
/** RFC 1184 adds three commands below EOR. */
export const FIRST_COMMAND = 236;

/** Doubles each byte 255, so that it travels as data. */
export function escapeIac(bytes: Buffer): Buffer {
  return bytes.includes(IAC) ? Buffer.from(bytes.toString('latin1').replaceAll('\xff', '\xff\xff'), 'latin1') : bytes;
}

export function subnegotiation(option: number, data: Buffer): Buffer {
  return Buffer.concat([Buffer.of(IAC, SB, option), escapeIac(data), Buffer.of(IAC, SE)]);
}
