import { foldPairs } from './tables';

export const KELVIN_SIGN = 0x212a;
export const LONG_S = 0x17f;

let families: Map<number, number[]> | undefined;

function loadFamilies(): Map<number, number[]> {
  const byChar = new Map<number, number[]>();
  for (const [char, fold] of foldPairs()) {
    const family = byChar.get(fold!) ?? [fold!];
    family.push(char!);
    byChar.set(fold!, family).set(char!, family);
  }
  return byChar;
}

function isAsciiLetter(char: number): boolean {
  return (char | 32) >= 97 && (char | 32) <= 122;
}

/** Every case of a character, itself included. Without `unicode`, only ASCII letters have cases. */
export function casesOf(char: number, unicode: boolean): readonly number[] {
  if (isAsciiLetter(char)) {
    const lower = char | 32;
    if (unicode && lower === 107) return [lower, lower - 32, KELVIN_SIGN];
    if (unicode && lower === 115) return [lower, lower - 32, LONG_S];
    return [lower, lower - 32];
  }
  if (char < 128 || !unicode) return [char];
  families ??= loadFamilies();
  return families.get(char) ?? [char];
}

export function sameIgnoringCase(one: number, other: number, unicode: boolean): boolean {
  if (one === other) return true;
  if ((one | other) < 128) return (one ^ other) === 32 && isAsciiLetter(one);
  return casesOf(one, unicode).includes(other);
}
