import { z } from 'zod';
import { MECHANISM_KINDS, type SynthesisGallery, type SynthesisProgress } from '../../results/synthesis.ts';
import { method } from '../method.ts';

const number = z.number();
const numbers = z.array(number);

/** Searches for mechanisms that pass some points or poses. If it is cancelled, it returns those found so far. */
export const synthesise = method<SynthesisGallery, SynthesisProgress>()(
  z.strictObject({
    x: numbers,
    y: numbers,
    travel: numbers.optional(),
    angle: numbers.optional(),
    open: z.boolean().optional(),
    kinds: z.array(z.enum(MECHANISM_KINDS)).optional(),
    limits: z
      .strictObject({
        region: z.strictObject({ left: number, bottom: number, right: number, top: number }).optional(),
        size: number.optional(),
        linkRatio: number.optional(),
        transmissionAngle: number.optional(),
        fullTurn: z.boolean().optional(),
      })
      .optional(),
    seed: number.optional(),
  }),
);
