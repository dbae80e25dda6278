import { formatPath } from '../../../basics/fault.ts';
import { formatExponent } from '../../../basics/i18n/number.ts';
import { inEach, joined, verbatim, type Text } from '../../../basics/i18n/text.ts';
import { camDesignTexts } from '../../../basics/i18n/texts/cam-design.ts';
import { stretchesText } from '../../../basics/i18n/texts/cam-messages.ts';
import { CAM_SYMBOLS, camColumnTexts, camTexts } from '../../../basics/i18n/texts/cams.ts';
import { strokeOf } from '../../../project/model/cam.ts';
import type { Analysis } from '../../../results/analysis.ts';
import type { CamDesign, CamPreview } from '../../../results/cam-design.ts';
import type { CamAnalysis } from '../../../results/cams.ts';
import { markAffected } from '../affected.ts';
import type { Chart, Fact, Facts } from '../blocks.ts';
import { seriesCharts } from '../linkage/charts.ts';
import { measured } from '../part.ts';
import { curvatureCharts } from './charts.ts';

const length = measured('length');

const JOINT_CHARTS = [
  ['pressureAngle', camColumnTexts.pressureAngle],
  ['contactForce', camColumnTexts.contactForce],
  ['camTorque', camColumnTexts.torque],
] as const;

/** The derived series that `camDesignCharts` needs. */
export const CAM_DESIGN_SERIES = JOINT_CHARTS.map(([field]) => `joint.*.${field}`);

const camOf = ({ design, analysis }: CamPreview): CamAnalysis =>
  analysis.cams.find(({ cam }) => cam.id === design.id) as CamAnalysis;

function contactFacts(analysis: Analysis, joint: string): Fact[] {
  const fact = (field: string, rest: Omit<Fact, 'value'>): Fact => {
    const name = `joint.${joint}.${field}`;
    return markAffected(analysis, name, { ...rest, value: analysis.summary[name] ?? NaN });
  };
  return [
    fact('maxPressureAngle', { label: camTexts.maxPressureAngle, symbol: 'ϑ_{max}', quantity: 'angle' }),
    fact('minContactForce', { label: camDesignTexts.minContactForce, quantity: 'force' }),
    fact('peakCamTorque', { label: camTexts.maxTorque, quantity: 'torque' }),
  ];
}

/** The choices, for a reader who has no form that shows them. */
export function camChoiceFacts({ design, analysis }: CamPreview): Facts {
  const labelOf = (id: string): Text => analysis.linkage?.links.find((link) => link.id === id)?.label ?? verbatim(id);
  const { driver, point, link, rollerRadius, shaft, isNewShaft, axis, rotation } = design;
  const facts = [
    { label: camDesignTexts.driver, value: verbatim(driver) },
    { label: camDesignTexts.roller, value: camDesignTexts.rollerAt({ point, link: labelOf(link) }) },
    length(camTexts.rollerRadius, 'r', rollerRadius),
    { label: camDesignTexts.shaft, value: isNewShaft ? camDesignTexts.newShaft : labelOf(shaft) },
    ...[camDesignTexts.axisX, camDesignTexts.axisY].map((label, i): Fact => ({
      label,
      value: axis[i],
      quantity: 'length',
    })),
    { label: camTexts.rotation, value: rotation === 'clockwise' ? camTexts.clockwise : camTexts.counterClockwise },
  ];
  return { type: 'facts', id: 'cam-design.choices', title: camDesignTexts.title, facts };
}

export function camDesignFacts(preview: CamPreview): Facts {
  const { design, analysis } = preview;
  const { cam, baseRadius, minCurvatureRadius, undercuts } = camOf(preview);
  const [pressureAngle, ...forces] = contactFacts(analysis, design.joint);
  const has = (code: string): boolean => design.warnings.some((warning) => warning.code === code);
  const share = inEach((language) => formatExponent(design.deviation, language, 2));
  const facts: Fact[] = [
    { ...pressureAngle, note: undefined, verdict: has('pressure-angle') ? 'warning' : undefined },
    length(camTexts.minCurvatureRadius, 'ρ_{min}', minCurvatureRadius),
    undercuts.length > 0
      ? { label: camTexts.undercut, value: stretchesText(undercuts), verdict: 'bad' }
      : {
          label: camTexts.undercut,
          value: has('undercut') ? camDesignTexts.outerWall : camDesignTexts.noUndercut,
          verdict: has('undercut') ? 'bad' : 'good',
        },
    length(camTexts.baseRadius, CAM_SYMBOLS.baseRadius, baseRadius),
    length(camDesignTexts.maxRadius, 'R_{max}', baseRadius + strokeOf(cam)),
    ...forces,
    { label: camDesignTexts.deviation, value: camDesignTexts.ofStroke({ share }) },
  ];
  return { type: 'facts', id: 'cam-design.results', title: joined([camTexts.cam, cam.label], ' — '), facts };
}

export const camDesignCharts = (preview: CamPreview): Chart[] => [
  ...JOINT_CHARTS.flatMap(([field, title]) =>
    seriesCharts(preview.analysis, {
      id: `cam-design.${field}`,
      title,
      names: [`joint.${preview.design.joint}.${field}`],
    }),
  ),
  ...curvatureCharts(camOf(preview)),
];

/** What else changes in the project when the cam replaces the driver. */
export const camDesignNotices = ({ project, removed }: CamDesign): Text[] => [
  ...(project.linkage?.driver ? [camDesignTexts.toCrank] : []),
  ...(removed.length > 0 ? [camDesignTexts.removed({ paths: joined(removed.map(formatPath)) })] : []),
];
