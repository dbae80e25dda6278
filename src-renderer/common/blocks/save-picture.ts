import { Download } from '@lucide/vue';
import type { NamedBytes } from '../../../shared/api/common.ts';
import type { Outcome } from '../../../shared/basics/fault.ts';
import { safeFileName } from '../../../shared/basics/file-names.ts';
import { sheetTabTexts } from '../../../shared/basics/i18n/texts/sheets.ts';
import type { Chart, Figure } from '../../../shared/presentation/content/blocks.ts';
import { toSvg } from '../../../shared/presentation/drawing/svg.ts';
import { api } from '../../host/index.ts';
import { t, useSettings } from '../../stores/settings.ts';
import type { MenuItem } from '../choice.ts';
import { saveMade } from '../save.ts';

const FORMATS = ['png', 'svg'] as const;

async function pictureOf(block: Chart | Figure, format: (typeof FORMATS)[number]): Promise<Outcome<NamedBytes[]>> {
  const { drawAlone } = await import('../../../shared/presentation/sheets/panels.ts');
  const svg = toSvg(drawAlone(block, useSettings().display));
  const made =
    format === 'png' ? await api.picture({ svg }) : ({ ok: true, value: new TextEncoder().encode(svg) } as const);
  return made.ok ? { ok: true, value: [{ name: safeFileName(t(block.title), format), bytes: made.value }] } : made;
}

/** Menu items that save a chart or a figure as it is drawn on the sheets. */
export const pictureActions = (block: () => Chart | Figure): MenuItem[] =>
  FORMATS.map((format) => ({
    label: sheetTabTexts.save({ format: format.toUpperCase() }),
    icon: Download,
    run: () => saveMade(pictureOf(block(), format)),
  }));
