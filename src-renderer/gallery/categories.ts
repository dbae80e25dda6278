import { categoryTexts } from '../texts/gallery.ts';

export type Category = keyof typeof categoryTexts;

export const CATEGORIES = Object.keys(categoryTexts) as Category[];

/** The examples by their purpose, with the simplest of each kind first. */
export const EXAMPLES_BY_CATEGORY: Record<Category, readonly string[]> = {
  conversion: [
    ...['warp-driver', 'slider-crank', 'scotch-yoke', 'drag-link', 'whitworth', 'wiper', 'coupled-wheels', 'steering'],
    ...['slider-crank-dwell', 'slider-crank-accelerations', 'warp-driver-variant-1', 'warp-driver-variant-2'],
    'warp-driver-thread',
  ],
  paths: [
    'chebyshev-lambda',
    'parallelogram',
    'jansen-leg',
    'geared-five-bar',
    'watt-six-bar',
    'stephenson-six-bar',
    'triad',
    'tetrad',
  ],
  lifting: ['tipper', 'scissor-lift', 'excavator', 'bonnet', 'pick-and-place', 'transfer-arm-motion'],
  presses: ['toggle-press', 'six-bar-press', 'six-bar-press-constant-force', 'shaper', 'shaper-drive'],
  springs: ['double-pendulum', 'over-centre-latch', 'door-closer', 'bonnet-opening', 'sprung-four-bar'],
  engines: ['flat-twin', 'diesel-generator', 'v-engine', 'opposed-piston-engine', 'compressor', 'flat-twin-idle'],
  camsAndGears: ['valve-cams', 'valve-train', 'transfer-arm', 'gear-train'],
  studies: [
    'warp-driver-comparison',
    'chebyshev-lambda-family',
    'six-bar-press-efficiency',
    'warp-driver-optimum',
    'film-claw',
  ],
};
