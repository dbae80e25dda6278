import { camTexts } from '../../../basics/i18n/texts/cams.ts';
import type { CamAnalysis } from '../../../results/cams.ts';
import { drawCam } from '../../drawing/cam/body.ts';
import { sweptBox } from '../../drawing/cam/follower.ts';
import { drawInversion, inversionExtent } from '../../drawing/cam/inversion.ts';
import { diagramExtent, drawSizeDiagram } from '../../drawing/cam/size-diagram.ts';
import type { Figure } from '../blocks.ts';
import { headingFor, partFigure } from '../part.ts';

/** The cam with its follower, at any cam angle. */
export function turningCam(analysis: CamAnalysis): (angle: number) => Figure {
  const [heading, extent] = [headingFor('cam', analysis.cam)('drawing', camTexts.cam), sweptBox(analysis)];
  return (angle) => partFigure(heading, extent, (scale) => drawCam(analysis, angle, scale));
}

export function sizeDiagramFigure(analysis: CamAnalysis): Figure {
  const heading = headingFor('cam', analysis.cam)('size-diagram', camTexts.sizeDiagram);
  return partFigure(
    heading,
    diagramExtent(analysis),
    (scale, display) => drawSizeDiagram(analysis, scale, display),
    1.5,
  );
}

export function inversionFigure(analysis: CamAnalysis): Figure {
  const heading = headingFor('cam', analysis.cam)('inversion', camTexts.inversion);
  return partFigure(
    heading,
    inversionExtent(analysis),
    (scale, { language }) => drawInversion(analysis, scale, language),
    2,
  );
}
