import { z } from 'zod';
import { LIMITS } from '../../basics/limits.ts';
import { section, seriesName, wording } from './common.ts';

/** A chart of the user's own. Its series are split among charts by their units. */
const chartSchema = section({
  title: wording.optional(),
  series: z.array(seriesName).min(1).max(LIMITS.chartSeries),
  /** The driver's angle if absent. */
  against: seriesName.optional(),
});

export const chartsSchema = z.array(chartSchema).max(LIMITS.charts);
export type ChartEntry = z.infer<typeof chartSchema>;
