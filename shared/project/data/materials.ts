/** Typical densities, kg/m³. Saved files name these materials, so a density here must never change. */
export const DENSITIES = {
  steel: 7850,
  'cast-iron': 7200,
  aluminium: 2700,
  bronze: 8800,
  titanium: 4500,
  plastic: 1200,
  wood: 700,
} as const;

export type Material = keyof typeof DENSITIES;

export const MATERIALS = Object.keys(DENSITIES) as Material[];
