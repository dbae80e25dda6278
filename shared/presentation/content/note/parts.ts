import { joined, quoted, quotedList, type Language, type Text } from '../../../basics/i18n/text.ts';
import { assignmentTexts, introductionTexts, REFERENCES } from '../../../basics/i18n/texts/note-matter.ts';
import type { Display } from '../../../basics/units/display.ts';
import type { Linkage } from '../../../project/model/linkage.ts';
import type { NoteMethod, NotePart } from '../../../project/schema/note.ts';
import type { Project } from '../../../project/schema/project.ts';
import { documentTitle, wordingText } from '../../../project/wording.ts';
import type { Analysis } from '../../../results/analysis.ts';
import { linkNumbers, linksInOrder } from '../../../results/link-numbers.ts';
import { hasFriction } from '../linkage/forces.ts';
import { amount, conclusionsOf } from './conclusions.ts';

type Units = Display['units'];

const present = (phrases: readonly (Text | false | undefined)[]): Text[] => phrases.flatMap((phrase) => phrase || []);

const numbered = (lines: readonly Text[], mark: string): Text[] =>
  lines.map((line, i) => joined([i + 1, mark, '\u00a0', line], ''));

const hasForces = ({ loads, links }: Linkage): boolean =>
  loads.length > 0 || links.slice(1).some(({ mass, inertia }) => mass + inertia > 0);

function assignmentOf({ project, linkage, drive, sizing, cams, gears }: Analysis): Text[] {
  const texts = assignmentTexts;
  const camNames = quotedList(cams.map(({ cam }) => cam.label));
  const tasks = present([
    linkage && texts.structure,
    linkage && texts.motion,
    linkage && hasForces(linkage) && (linkage.driver ? texts.forces : texts.efforts),
    project.drive && drive && texts.power,
    drive?.need && texts.flywheel(drive.need),
    !!sizing?.length && texts.sizing,
    cams.length > 0 && (cams.length > 1 ? texts.cams : texts.cam)({ names: camNames }),
    gears.length > 0 && texts.gears({ names: quotedList(gears.map(({ gear }) => gear.label)) }),
  ]).map((task, i, all) => joined([task, i < all.length - 1 ? ';' : '.'], ''));
  return [
    texts.subject({ title: quoted(documentTitle(project)) }),
    ...(tasks.length > 0 ? [texts.required, ...numbered(tasks, ')')] : []),
  ];
}

function linkageIntroduction(analysis: Analysis, linkage: Linkage, method: NoteMethod, units: Units): Text[] {
  const texts = introductionTexts;
  const { links, driver, cycle, duration } = linkage;
  const numbers = linkNumbers(linkage, linksInOrder(linkage, analysis.structure));
  const moving = [...links.keys()].slice(1).sort((a, b) => numbers[a] - numbers[b]);
  const machine = present([
    texts.links({ links: joined(moving.map((link) => joined([numbers[link], links[link].label], '\u00a0— '))) }),
    driver &&
      texts.crank({
        sense: driver.speed < 0 ? texts.clockwise : texts.counterClockwise,
        speed: amount(Math.abs(driver.speed), 'angularVelocity', units),
        cycle: amount(cycle, 'angle', units),
      }),
    duration !== undefined && texts.duration({ duration: amount(duration, 'time', units) }),
  ]);
  const approach = present([
    driver && texts[method],
    texts.rigid,
    hasFriction(analysis) ? texts.friction : texts.noFriction,
  ]);
  return [joined(machine, ' '), joined(approach, ' ')];
}

function introductionOf(analysis: Analysis, method: NoteMethod, units: Units): Text[] {
  const { project, linkage } = analysis;
  const subject = introductionTexts.subject({ title: quoted(documentTitle(project)) });
  return present([
    joined(present([subject, project.description !== undefined && wordingText(project.description)]), ' '),
    ...(linkage ? linkageIntroduction(analysis, linkage, method, units) : []),
    // The user's own list has other numbers.
    !project.note?.references && introductionTexts.sources,
  ]);
}

/** The texts that the note has unless the user replaces them, with a line for each paragraph. */
export function standardTexts(analysis: Analysis, method: NoteMethod, units: Units): Record<NotePart, Text> {
  return {
    assignment: joined(assignmentOf(analysis), '\n'),
    introduction: joined(introductionOf(analysis, method, units), '\n'),
    conclusions: joined(numbered(conclusionsOf(analysis, units), '.'), '\n'),
    references: joined(numbered(REFERENCES, '.'), '\n'),
  };
}

/** The user's text for a part in one language, or '' if the standard one applies. */
export function ownText({ note }: Project, part: NotePart, language: Language): string {
  const written = note?.[part];
  return (typeof written === 'object' ? written[language] : written)?.trim() ?? '';
}
