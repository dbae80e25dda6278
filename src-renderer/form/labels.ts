import { COMMANDS } from '../../shared/api/commands.ts';
import type { Path } from '../../shared/basics/fault.ts';
import { verbatim, type Text } from '../../shared/basics/i18n/text.ts';
import { bodyTexts, dimensionNames, materialNames, shapeNames } from '../../shared/basics/i18n/texts/bodies.ts';
import { camColumnTexts, camTexts, followerNames, lawNames } from '../../shared/basics/i18n/texts/cams.ts';
import { chartDialogTexts } from '../../shared/basics/i18n/texts/charts.ts';
import { balanceTexts, flywheelTexts, motorTexts } from '../../shared/basics/i18n/texts/drive.ts';
import { gearTexts, gearTypeNames, memberNames } from '../../shared/basics/i18n/texts/gears.ts';
import { loadTexts } from '../../shared/basics/i18n/texts/loads.ts';
import { noteMethodNames, notePartNames } from '../../shared/basics/i18n/texts/note-matter.ts';
import { sheetNames, sheetTabTexts, titleFieldNames } from '../../shared/basics/i18n/texts/sheets.ts';
import { sizingFields } from '../../shared/basics/i18n/texts/sizing.ts';
import { studyKinds, studyTexts } from '../../shared/basics/i18n/texts/studies.ts';
import { demandTexts, synthesisInputs } from '../../shared/basics/i18n/texts/synthesis.ts';
import { driverViewTexts, timedResultTexts } from '../../shared/basics/i18n/texts/timed-content.ts';
import { own } from '../../shared/basics/names.ts';
import { isObject } from '../../shared/project/shape.ts';
import { driveFields } from '../texts/drive-tab.ts';
import { choiceTexts, fieldTexts } from '../texts/fields.ts';
import { noteDialogTexts } from '../texts/note.ts';

type Catalogue = Readonly<Record<string, unknown>>;

/** Where a feature has words under its own keys, the property panel uses them too. They are listed by section. */
const FEATURE_LABELS: Readonly<Record<string, readonly Catalogue[]>> = {
  body: [bodyTexts, dimensionNames],
  charts: [chartDialogTexts],
  drive: [balanceTexts, driveFields, sizingFields],
  cylinders: [sizingFields],
  servos: [sizingFields],
  flywheel: [flywheelTexts],
  motor: [motorTexts],
  cams: [camTexts, { velocity: camColumnTexts.dlift, acceleration: camColumnTexts.ddlift }],
  gears: [gearTexts],
  studies: [synthesisInputs, demandTexts, studyTexts],
  sheets: [sheetTabTexts, { forceTime: timedResultTexts.forceTime, against: driverViewTexts.against }],
  note: [notePartNames, { note: noteDialogTexts.title, method: noteDialogTexts.method }],
  titleBlock: [titleFieldNames],
};

const CHOICES: readonly Catalogue[] = [
  choiceTexts,
  loadTexts.types,
  ...[driveFields.shafts, flywheelTexts.shapes, motorTexts.kinds, motorTexts.housings],
  ...[followerNames, lawNames, gearTypeNames, memberNames, studyKinds, sheetNames, sheetTabTexts.styles],
  ...[shapeNames, materialNames, noteMethodNames],
];

function firstText(catalogues: readonly Catalogue[], key: string): Text | undefined {
  return catalogues.map((words) => own(words, key)).find((words): words is Text => isObject(words) && 'en' in words);
}

/** What the key at the end of a path is called, if it has a label. `type` is that of the entry that holds it. */
export function knownLabel(path: Path, type?: unknown): Text | undefined {
  const key = String(path.at(-1));
  const tab = path.length === 1 ? own(COMMANDS, `tab.${key}`)?.label : undefined;
  const special = [type, path.at(-2), path[0]].map((place) => own(fieldTexts, `${String(place)}.${key}`));
  const inner = path[0] === 'drive' || path[0] === 'sheets' ? [path[1]] : path[3] === 'body' ? [path[3]] : [];
  const catalogues = [...inner, path[0]].flatMap((section) => own(FEATURE_LABELS, String(section)) ?? []);
  return tab ?? special.find(Boolean) ?? firstText([...catalogues, fieldTexts], key);
}

export const knownChoice = (choice: string | number): Text | undefined => firstText(CHOICES, String(choice));

export const labelOf = (path: Path, type?: unknown): Text => knownLabel(path, type) ?? verbatim(path.at(-1) ?? '');
export const choiceLabel = (choice: string | number): Text => knownChoice(choice) ?? verbatim(choice);
