const DENSITIES = ['DENSE', 'AMPLE', 'SPARSE', 'SCANT'];
export const SPREADS = ['NARROW', 'STANDARD', 'WIDE', 'VAST'];
export const TERRAIN_WORDS = [...DENSITIES, ...SPREADS, 'FADEIN', 'FADEOUT', 'DOUBLE'];

/** How the ground around a room is filled in a text map. */
export interface Terrain {
  symbol: string;
  /** An index into `DENSITIES`. */
  density: number;
  /** How many cells it reaches beyond its room: an index into `SPREADS`. */
  spread: number;
  fade: '' | 'FADEIN' | 'FADEOUT';
  /** The symbol is two columns wide. */
  double: boolean;
}

/** `words` are among `TERRAIN_WORDS`, perhaps abbreviated. Others are passed over. */
export function parseTerrain(symbol: string, words: string): Terrain {
  const terrain: Terrain = { symbol, density: 1, spread: 1, fade: '', double: false };
  for (const given of words.toUpperCase().match(/[A-Z]+/g) ?? []) {
    const word = TERRAIN_WORDS.find((known) => known.startsWith(given)) ?? '';
    if (DENSITIES.includes(word)) terrain.density = DENSITIES.indexOf(word);
    else if (SPREADS.includes(word)) terrain.spread = SPREADS.indexOf(word);
    else if (word === 'FADEIN' || word === 'FADEOUT') terrain.fade = word;
    else if (word === 'DOUBLE') terrain.double = true;
  }
  return terrain;
}

export function terrainWords({ density, spread, fade, double }: Terrain): string {
  const words = [density !== 1 && DENSITIES[density], spread !== 1 && SPREADS[spread], fade, double && 'DOUBLE'];
  return words.filter(Boolean).join(' ');
}
