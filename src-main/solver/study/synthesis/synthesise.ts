import { wrapDegrees } from '../../../../shared/basics/geometry.ts';
import type { Text } from '../../../../shared/basics/i18n/text.ts';
import { POSE_SERIES } from '../../../../shared/presentation/drawing/mechanism/pose.ts';
import type { Reader } from '../../../../shared/project/model/reader.ts';
import { FORMAT_VERSION, type Project } from '../../../../shared/project/schema/project.ts';
import type { SynthesisStudy } from '../../../../shared/project/schema/studies.ts';
import { parseMeasure, spelt } from '../../../../shared/results/measure/parse.ts';
import { least } from '../../../../shared/results/statistics.ts';
import type { SynthesisResult } from '../../../../shared/results/studies.ts';
import { measureValue } from '../measure.ts';
import { readingsOf } from '../readings.ts';
import { synthesiseFunctionGenerator } from './function-generator.ts';
import { withSymbols, type SynthesisedMechanism } from './mechanism.ts';
import { synthesiseCrankRocker, synthesiseSliderCrank } from './quick-return.ts';
import { synthesiseSlottedLever } from './slotted-lever.ts';
import { synthesiseThreePositions } from './three-positions.ts';

function make(entry: SynthesisStudy, reader: Reader): SynthesisedMechanism {
  switch (entry.type) {
    case 'three-positions':
      return synthesiseThreePositions(entry, reader);
    case 'function-generator':
      return synthesiseFunctionGenerator(entry, reader);
    case 'crank-rocker':
      return synthesiseCrankRocker(entry, reader);
    case 'slider-crank':
      return synthesiseSliderCrank(entry, reader);
    case 'slotted-lever':
      return synthesiseSlottedLever(entry, reader);
  }
}

/** Synthesises the mechanism, and checks it against the specification with the general solver. */
export function synthesise(entry: SynthesisStudy, reader: Reader, title: Text): SynthesisResult {
  const { sections, demands, travels, sides } = make(entry, reader);
  const project: Project = {
    format: 'linkwright',
    version: FORMAT_VERSION,
    name: title.en,
    label: title,
    ...sections,
    parameters: withSymbols(sections.parameters),
  };
  const series = [...POSE_SERIES, 'joint.*.transmissionAngle'];
  const readings = readingsOf({ project, options: { forces: false, series } });
  const { analysis } = readings;
  const checks = demands.map(({ measure, ...demand }) => {
    const value = measureValue(parseMeasure(measure), readings);
    return {
      ...demand,
      achieved: demand.quantity === 'angle' ? demand.asked + wrapDegrees(value - demand.asked) : value,
    };
  });
  const stops = travels ?? ['output.firstExtreme', 'output.secondExtreme'].map(readings.number).filter(Number.isFinite);
  const angles = Object.keys(analysis.series).filter((name) => name.endsWith('.transmissionAngle'));
  return {
    type: 'synthesis',
    project,
    analysis,
    checks,
    positions: readings.seriesAt(stops.map((travel) => Math.min(travel, readings.cycle))),
    sides,
    transmissionAngle: least(angles.map((name) => measureValue(parseMeasure(`min(${spelt(name)})`), readings))),
  };
}
